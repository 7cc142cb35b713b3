#include "reductio/sat/local_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/sat/internal/annealing.hpp"
#include "reductio/sat/internal/open_clauses.hpp"
#include "reductio/sat/internal/settle_early.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/search/rng.hpp"

namespace reductio {
namespace {

using internal::FlipGains;

double sweep_seconds(const Shape& shape) {
    return 1e-8 + (6e-9 * shape.items) + (2e-9 * shape.entries);
}

/// Of all runs together.
double standard_sweeps(const Shape& shape) {
    return std::clamp(1.5 / sweep_seconds(shape), 16.0, 16 + (2 * std::pow(shape.items, 3)));
}

/// The sweeps of the next run: four times the last, or all that are `left` if a longer run could
/// not follow it.
double next_sweeps(double last, double left) { return left < 20 * last ? left : 4 * last; }

std::pair<int, int> both_values(int size) { return {1, size - 1}; }

/// Annealing seldom mends the last few clauses of a formula that is only just satisfiable.
void try_to_satisfy_all(const internal::OpenClauses& open, FlipGains& best,
                        const Control& control) {
    Control brief = control.share(0.2);
    brief.effort = control.fills_time() ? Effort::standard : Effort::quick;
    auto verdict =
        internal::focused_walk(open.variables, open.clauses, both_values, best.truth(), brief);
    if (verdict.model) best = FlipGains{open, std::move(*verdict.model)};
}

}  // namespace

Forecast LocalSearch<Sat>::forecast(const Shape& shape) const {
    return internal::walk_forecast(shape);
}

Outcome<Sat> LocalSearch<Sat>::run(const Sat& instance, const Context<Sat>& context) const {
    return internal::run_walk(
        instance.formula().variable_count(), instance.formula().clauses(),
        [](int size) { return std::pair{1, size}; }, context);
}

Forecast LocalSearch<NaeSat>::forecast(const Shape& shape) const {
    return internal::walk_forecast(shape);
}

Outcome<NaeSat> LocalSearch<NaeSat>::run(const NaeSat& instance,
                                         const Context<NaeSat>& context) const {
    return internal::run_walk(instance.formula().variable_count(), instance.formula().clauses(),
                              both_values, context);
}

Forecast LocalSearch<MaxNaeSat>::forecast(const Shape& shape) const {
    // Where short clauses must be traded off, the search for cuts anneals many times faster.
    const bool like_a_cut = shape.widest <= 3 && internal::violations_per_variable(shape) > 0.55;
    return {.seconds = standard_sweeps(shape) * sweep_seconds(shape),
            .bound_quality = 0.5,
            .solution_quality = like_a_cut ? 0.85 : 0.98};
}

Outcome<MaxNaeSat> LocalSearch<MaxNaeSat>::run(const MaxNaeSat& instance,
                                               const Context<MaxNaeSat>& context) const {
    if (auto early = internal::settle_early(*this, instance, context)) return std::move(*early);
    const internal::OpenClauses open{instance};
    context.proved(open.possible);
    FlipGains best{open, context.start.value_or(Assignment(open.variables))};
    best.descend(context);
    const Shape shape = instance.shape();
    if (internal::violations_per_variable(shape) < 0.7) try_to_satisfy_all(open, best, context);
    context.found(best.value());
    if (best.value() == open.possible) return {.solution = best.truth(), .bound = open.possible};

    const internal::FlipCooling cooling{open.weights, best};
    const std::size_t runs = context.fills_time() ? context.threads : 2;
    double left = standard_sweeps(shape) / (context.effort == Effort::quick ? 40 : 2);
    std::uint64_t stream = 0;
    for (double sweeps = std::min(left, 8.0);
         sweeps > 0 && best.value() < open.possible && !context.stopped(); stream += runs) {
        const auto began = Clock::now();
        std::vector<FlipGains> states(runs, best);
        const int threads = sweeps * sweep_seconds(shape) > 1e-3 ? context.threads : 1;
        parallel_for(runs, threads, [&](std::size_t run) {
            FlipGains& state = states[run];
            Rng rng{context.seed, stream + run};
            cooling.anneal(state, sweeps, rng, context,
                           [&] { return state.value() == open.possible; });
            state.descend(context);
        });
        for (FlipGains& state : states) {
            if (state.value() > best.value()) best = std::move(state);
        }
        context.found(best.value());

        left -= sweeps;
        if (context.fills_time()) {
            const std::chrono::duration<double> taken = Clock::now() - began;
            left = 1 + (0.9 * context.seconds_left() * sweeps / std::max(taken.count(), 1e-7));
        }
        sweeps = next_sweeps(sweeps, left);
    }
    return {.solution = best.truth(), .bound = open.possible};
}

}  // namespace reductio
