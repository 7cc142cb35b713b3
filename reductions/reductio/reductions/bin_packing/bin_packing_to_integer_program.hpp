#pragma once

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// A binary for each item and bin, and one that opens each bin. There are as many bins as first fit
/// decreasing needs, and they open in order.
///
/// Law: affine, with the open bins as the cost. An open bin may be empty, and a packing with too
/// many bins embeds as that of first fit, so both maps give solutions that are no worse.
struct BinPackingToIntegerProgram
    : Between<BinPacking, IntegerProgram, "bin-packing-to-integer-program"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
