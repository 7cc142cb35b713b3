#pragma once

#include <optional>
#include <span>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/kernels/semidefinite/graph_cholesky.hpp"
#include "reductio/kernels/semidefinite/low_rank_sdp.hpp"

/// Proven upper bounds on the cuts of a graph, from the dual of the SDP relaxation.
namespace reductio::internal {

/// A copy whose deadline is the end of the grace. A factorisation that is cut short proves nothing,
/// and its estimated time can be out by a factor of two or more on a slow or busy machine.
Control with_grace(Control control);

/// The bound that the dual solution `diagonal` proves, or nothing if the weight matrix plus that
/// diagonal does not factor. `cholesky` must be the plan of `graph`.
///
/// Let `M = A + diag(y)` and let `x` be the sides as +1 and -1. Then `4 * cut = 2 * W + sum(y) -
/// x'Mx`. A floating-point Cholesky factorisation that runs to its end gives `R'R = M + E` with
/// `|E(i, j)| <= g * sqrt(y(i) * y(j))`, where `g` is about `c + 2` rounding units for rows of `c`
/// entries, in any order of summation. So `x'Mx >= -g * n * sum(y)`. The margin is twice that, plus
/// the rounding of the weights to double and of the sum of `y`. The rest is integer arithmetic.
/// The same holds for unit vectors in place of `x`, so the result plus 1 bounds the relaxation too.
std::optional<Value> certify_cut_bound(const WeightedGraph& graph, const GraphCholesky& cholesky,
                                       std::span<const double> diagonal, const Control& control);

/// A dual solution that is probably feasible once `shift * scale` is added to it.
struct ProposedDual {
    std::vector<double> diagonal;
    std::vector<double> scale;
    double shift = 0;
};

/// The first half of `prove_cut_bound`, for a graph with an edge. It proves nothing.
ProposedDual propose_dual(const WeightedGraph& graph, const Control& control);

/// The time that went into a bound.
struct BoundTimes {
    double sweeps = 0;
    double proof = 0;
};

/// Sweeps `sdp` from where it stands until its dual is within about 0.02% of its value or the
/// effort is spent, then shifts that dual until it is certified. The weights of `sdp` must be those
/// of `graph`. A graph that is too large to factor gets the bound of cycle_packing.hpp or, if it is
/// less, the sum of the bounds of its clusters and the positive edges between them. The result is
/// always proven, also when stopped, and is at most the positive weight.
Value prove_cut_bound(const WeightedGraph& graph, LowRankSdp& sdp, const Control& control,
                      BoundTimes* times = nullptr);

}  // namespace reductio::internal
