#pragma once

#include "reductio/kernels/loads/sum_state.hpp"
#include "reductio/search/cooling.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// An assignment with its value.
struct Schedule {
    Assignment assignment;
    Value value = 0;
};

/// The range to anneal over, from what moves cost in a state near a local optimum. Where a few jobs
/// are far more frequent than the rest, it must be hot enough for those.
[[nodiscard]] Temperatures measure_temperatures(SumState& state, Rng& rng, const Control& control);

/// The share of an annealer's work that should go to swaps: single moves are too coarse for the
/// last units of a large scenario.
[[nodiscard]] double swap_share_for(const WorkView& scenarios);

/// Anneals one assignment in exact arithmetic, with about `swap_share` of the work on swaps and the
/// rest on moves, and then descends. Returns the best schedule seen, at once if it meets `bound`.
[[nodiscard]] Schedule anneal_exactly(SumState& state, Cooling cooling, double swap_share,
                                      Value bound, Rng& rng);

}  // namespace reductio::internal
