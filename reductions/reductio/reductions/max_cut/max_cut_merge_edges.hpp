#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// Presolve: adds up parallel edges, and drops loops and edges of weight zero. Nearly linear time.
///
/// Law: affine with no offset or scale. A cut takes all of a set of parallel edges or none, and
/// never a loop.
struct MaxCutMergeEdges : Between<MaxCut, MaxCut, "max-cut-merge-edges"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const MaxCut& source) const;
};

}  // namespace reductio
