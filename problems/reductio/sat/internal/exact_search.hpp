#pragma once

#include "reductio/core/solver.hpp"
#include "reductio/sat/internal/open_clauses.hpp"

/// What the exact solvers of MAX-NAE-SAT share.
namespace reductio::internal {

/// The best assignment so far. Each gain is announced.
class BestTruth {
public:
    /// Begins with a quick local search. `open` and `context` must outlive this object.
    BestTruth(const MaxNaeSat& instance, const OpenClauses& open,
              const Context<MaxNaeSat>& context);

    /// Improves `truth` by single flips, and keeps it if it is then the best.
    void offer(Assignment truth);

    [[nodiscard]] const Assignment& truth() const { return truth_; }
    /// The weight of the open clauses that it violates.
    [[nodiscard]] Value loss() const { return loss_; }

private:
    const OpenClauses* open_;
    const Context<MaxNaeSat>* context_;
    Assignment truth_;
    Value loss_ = max_total + 1;
};

}  // namespace reductio::internal
