#include "reductio/sat/local_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/internal/parallel.hpp"
#include "reductio/internal/rng.hpp"
#include "reductio/sat/internal/open_clauses.hpp"

namespace reductio {
namespace {

using internal::FlipGains;
using internal::Rng;

double sweep_seconds(const Shape& shape) {
    return 1e-8 + (6e-9 * shape.items) + (2e-9 * shape.entries);
}

/// Of all runs together.
double standard_sweeps(const Shape& shape) {
    return std::clamp(1.5 / sweep_seconds(shape), 16.0, 16 + (2 * std::pow(shape.items, 3)));
}

/// Cools geometrically, from the typical loss of a flip at a local optimum to a small share of the
/// lighter weights.
struct Cooling {
    double hot;
    double cold;

    Cooling(const internal::OpenClauses& open, const FlipGains& optimum) {
        double loss = 0;
        double stable = 0;
        for (int variable = 0; variable < open.variables; ++variable) {
            if (optimum.gain(variable) >= 0) continue;
            loss -= static_cast<double>(optimum.gain(variable));
            ++stable;
        }
        std::vector<Value> weights = open.weights;
        const auto light = weights.begin() + static_cast<std::ptrdiff_t>(weights.size() / 4);
        std::nth_element(weights.begin(), light, weights.end());
        hot = 0.4 * std::max(loss / std::max(stable, 1.0), static_cast<double>(*light));
        cold = std::clamp(0.12 * static_cast<double>(*light), hot / 100, hot / 4);
    }
};

void anneal(FlipGains& state, Value bound, const Cooling& cooling, double sweeps, Rng rng,
            const Control& control) {
    const auto variables = static_cast<int>(state.truth().size());
    const double factor = std::pow(cooling.cold / cooling.hot, 1 / sweeps);
    const int between_polls = 1 + (4000 / variables);
    double temperature = cooling.hot;
    for (std::int64_t sweep = 0; static_cast<double>(sweep) < sweeps; ++sweep) {
        if (state.value() == bound || (sweep % between_polls == 0 && control.stopped())) break;
        for (int variable = 0; variable < variables; ++variable) {
            // The heat-bath rule. Unlike Metropolis's, it does not flip every tie in lockstep.
            const double loss = -static_cast<double>(state.gain(variable)) / temperature;
            if (loss > 12) continue;
            const double drawn = rng.uniform();
            // A quadratic below 1 + exp(loss) settles most draws without the exponential.
            if (loss > 0 && drawn * (2 + loss + (loss * loss / 2)) >= 1) continue;
            if (drawn * (1 + std::exp(loss)) < 1) state.flip(variable);
        }
        temperature *= factor;
    }
    state.descend();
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
    const internal::OpenClauses open{instance};
    context.proved(open.possible);
    FlipGains best{open, context.start.value_or(Assignment(open.variables))};
    best.descend();
    const Shape shape = instance.shape();
    if (internal::violations_per_variable(shape) < 0.7) try_to_satisfy_all(open, best, context);
    context.found(best.value());
    if (best.value() == open.possible) return {.solution = best.truth(), .bound = open.possible};

    const Cooling cooling{open, best};
    const std::size_t runs = context.fills_time() ? context.threads : 2;
    double left = standard_sweeps(shape) / (context.effort == Effort::quick ? 40 : 2);
    std::uint64_t stream = 0;
    for (double sweeps = std::min(left, 8.0);
         sweeps > 0 && best.value() < open.possible && !context.stopped(); stream += runs) {
        const auto began = Clock::now();
        std::vector<FlipGains> states(runs, best);
        const int threads = sweeps * sweep_seconds(shape) > 1e-3 ? context.threads : 1;
        internal::parallel_for(runs, threads, [&](std::size_t run) {
            anneal(states[run], open.possible, cooling, sweeps, Rng{context.seed, stream + run},
                   context);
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
