#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// A presolve: the rules of `IndependentSetShrink`, applied to the vertices outside the cover.
///
/// Law: affine, `cover = offset + inner cover`. No rule adds weight to the graph, so the offset is
/// not negative and a ratio passes. An embedded cover may get lighter.
struct VertexCoverShrink : Between<VertexCover, VertexCover, "vertex-cover-shrink"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
