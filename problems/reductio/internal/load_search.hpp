#pragma once

#include <utility>

#include "reductio/core/solver.hpp"
#include "reductio/core/space.hpp"
#include "reductio/internal/amounts.hpp"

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

Value value_of(const Workload& workload, const Assignment& assignment);

/// A greedy start, and then `LoadWalk`s that share their best value. Ends at the workload's bound.
Outcome<LargestLoad> search_loads(const Workload& workload, const Context<LargestLoad>& context);

/// An assignment and its value from `search_loads` at quick effort, for an exact search to beat.
std::pair<Assignment, Value> first_solution(const Workload& workload, Context<LargestLoad> context);

Forecast search_loads_forecast(const Shape& shape);

}  // namespace reductio::internal
