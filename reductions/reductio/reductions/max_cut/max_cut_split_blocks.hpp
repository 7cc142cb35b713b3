#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// Presolve: gives each block (biconnected component) its own copy of the cut vertices in it. The
/// blocks become connected components, which `split` then hands out one by one. Linear time. A
/// graph that would take more than a quarter of the time to the deadline is left as it is.
///
/// Law: affine with no offset or scale. Blocks meet in a forest, and swapping the sides of a block
/// keeps its cut, so `lift` can swap each until it agrees with the block above.
struct MaxCutSplitBlocks : Between<MaxCut, MaxCut, "max-cut-split-blocks"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const MaxCut& source, const Control& control = {}) const;
};

}  // namespace reductio
