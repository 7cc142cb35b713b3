#include "reductio/sat/local_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/sat/internal/annealing.hpp"
#include "reductio/sat/internal/open_clauses.hpp"
#include "reductio/sat/internal/settle_early.hpp"
#include "reductio/search/anneal.hpp"

namespace reductio {
namespace {

using internal::FlipGains;

double sweep_seconds(const Shape& shape) {
    return 1e-8 + (6e-9 * shape.items) + (2e-9 * shape.entries);
}

double standard_sweeps(const Shape& shape) {
    return std::clamp(1.5 / sweep_seconds(shape), 16.0, 16 + (2 * std::pow(shape.items, 3)));
}

/// What `anneal` needs, in steps of a nanosecond.
struct FlipWalk : FlipGains {
    Rng rng;
    const Control* control;
    double sweep_work;

    double sweep(double temperature) {
        internal::sweep_flips(*this, temperature, rng, *control);
        return sweep_work;
    }
    [[nodiscard]] Assignment solution() const { return truth(); }
};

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

Outcome<Sat> LocalSearch<Sat>::run(const Sat& instance, const Context<Sat>& context) const {
    return internal::run_walk(
        instance.formula().variable_count(), instance.formula().clauses(),
        [](int size) { return std::pair{1, size}; }, context);
}

Outcome<NaeSat> LocalSearch<NaeSat>::run(const NaeSat& instance,
                                         const Context<NaeSat>& context) const {
    return internal::run_walk(instance.formula().variable_count(), instance.formula().clauses(),
                              both_values, context);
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
    if (best.value() == open.possible) return {.solution = best.truth(), .bound = open.possible};

    const double sweep = 1e9 * sweep_seconds(shape);
    // A small formula gains more from many runs than from a long one.
    return anneal(
        context, internal::flip_temperatures(open.weights, best),
        {.standard = standard_sweeps(shape) * sweep,
         .first = 8 * sweep,
         .growth = 4,
         .longest = 100 * shape.items * sweep},
        [&](Rng rng) { return FlipWalk{best, rng, &context, sweep}; }, open.possible);
}

}  // namespace reductio
