#pragma once

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/core/solver.hpp"

namespace reductio::internal {

/// What every search for a packing begins with: the better of first fit decreasing and the start,
/// with the bound L2. It is complete if they meet, or if an item is too large.
Outcome<BinPacking> first_packing(const BinPacking& instance, const Context<BinPacking>& context);

/// The same packing with its bins numbered from 0, in the order of their first items.
Assignment without_gaps(Assignment packing);

}  // namespace reductio::internal
