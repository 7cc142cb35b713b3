#pragma once

#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/core/control.hpp"
#include "reductio/max_cut/internal/exact/cycle_graph.hpp"
#include "reductio/max_cut/internal/exact/cycle_point.hpp"

namespace reductio::internal::exact {

/// Moves `point` towards the optimum of its linear program by the proximal method of multipliers,
/// with one multiplier updated at a time. A sweep is linear in the cycles. It needs no basis, so a
/// subproblem starts where its parent ended. Returns the estimated seconds.
double sweep_cycles(const CycleGraph& graph, CyclePoint& point, int sweeps, const Control& control);

/// What the multipliers of a point prove, however inaccurate they are.
///
/// Adding each cycle's slack, times its multiplier, makes no cut lighter. That sum is a constant
/// plus a reduced weight for each edge, and is at most what it is when each edge takes the better
/// end of its range. The multipliers are rounded to a fine grid first, so all of this is exact.
class CycleProof {
public:
    CycleProof(const CycleGraph& graph, const CyclePoint& point);

    /// No cut within the ranges is heavier.
    [[nodiscard]] Value bound() const { return to_bound(total_); }
    /// The same before it is rounded down.
    [[nodiscard]] double estimate() const;

    /// Whether the bound has the free `edge` cut.
    [[nodiscard]] bool cuts(int edge) const { return reduced_[edge] > 0; }
    /// A bound on the cuts that do the opposite with it.
    [[nodiscard]] Value bound_against(int edge) const;

private:
    [[nodiscard]] Value to_bound(Wide total) const;

    Value divisor_;
    std::vector<Wide> reduced_;
    Wide total_ = 0;
};

}  // namespace reductio::internal::exact
