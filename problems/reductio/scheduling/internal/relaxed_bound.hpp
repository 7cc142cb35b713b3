#pragma once

#include "reductio/core/control.hpp"
#include "reductio/kernels/semidefinite/low_rank_sdp.hpp"
#include "reductio/scheduling/internal/pair_graph.hpp"

namespace reductio::internal {

/// A proven bound on the objective behind `relaxation`, on two machines or more. It is the floor if
/// the run is stopped. The vectors begin as those of `start`, if given, and take `sweeps` sweeps.
///
/// Put each machine at a corner of a regular simplex, so that two corners have the product
/// `-1 / (machines - 1)`. An assignment is then a solution of the MAX-CUT relaxation, whose value
/// times `2 - 2 / machines` is the weight between different machines. A Cholesky factorisation
/// bounds that value.
[[nodiscard]] Value prove_relaxed_bound(const CutRelaxation& relaxation, int vertices, int machines,
                                        const LowRankSdp* start, int sweeps,
                                        const Control& control);

}  // namespace reductio::internal
