#pragma once

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/run/series.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// The items fit into `k` bins exactly if they can be scheduled on `k` machines with no load above
/// the capacity. One more machine and a job as large as the capacity change no answer, and tell a
/// solver that a lower load is out of reach, so that it stops at the first packing.
///
/// Law: threshold, at the capacity.
struct BinPackingToVectorScheduling
    : Between<Within<BinPacking>, VectorScheduling, "bin-packing-to-vector-scheduling"> {
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
