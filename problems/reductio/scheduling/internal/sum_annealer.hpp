#pragma once

#include "reductio/internal/rng.hpp"
#include "reductio/scheduling/internal/cooling.hpp"
#include "reductio/scheduling/internal/sum_state.hpp"

namespace reductio::internal {

/// An assignment with its value.
struct Schedule {
    Assignment assignment;
    Value value = 0;
};

/// Anneals one assignment in exact arithmetic, with about `swap_share` of the work on swaps and the
/// rest on moves, and then descends. Returns the best schedule seen, at once if it meets `bound`.
[[nodiscard]] Schedule anneal_exactly(SumState& state, Cooling cooling, double swap_share,
                                      Value bound, Rng& rng);

}  // namespace reductio::internal
