#pragma once

#include <utility>

#include "reductio/core/solver.hpp"
#include "reductio/core/space.hpp"
#include "reductio/kernels/loads/amounts.hpp"

/// Solvers of the largest load, for scheduling over scenarios and vector scheduling alike.
namespace reductio::internal {

/// Stands for either problem in `Context` and `Outcome`.
struct LargestLoad {
    using Solution = Assignment;
    [[nodiscard]] Value evaluate(const Assignment&) const;
};

using LoadSolver = Outcome<LargestLoad> (*)(const Workload&, const Context<LargestLoad>&);

/// Runs `solver` for the problem `P`, whose amounts are given.
template <class P>
Outcome<P> solve_loads(LoadSolver solver, Amounts by_dimension, int machines,
                       const Context<P>& context) {
    const Workload workload = workload_of(std::move(by_dimension), machines, context);
    Context<LargestLoad> inner{context, context.start, context.listener};
    if (workload.machines < machines) inner.start.reset();
    auto outcome = solver(workload, inner);
    return {std::move(outcome.solution), outcome.bound, outcome.complete};
}

struct LoadSchedule {
    Assignment machines;
    Value value;
};

Value value_of(const Workload& workload, const Assignment& assignment);

/// The better of the start and a greedy schedule, improved at quick effort.
LoadSchedule first_schedule(const Workload& workload, const Context<LargestLoad>& context);

/// Runs `LoadWalk`s that share their best value, until the effort is spent or `bound` is met.
void improve(const Workload& workload, const Context<LargestLoad>& context, Effort effort,
             Value bound, LoadSchedule& schedule);

/// The local search: both of these, to the workload's bound.
Outcome<LargestLoad> search_loads(const Workload& workload, const Context<LargestLoad>& context);

}  // namespace reductio::internal
