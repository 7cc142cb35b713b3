#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/flows/flows.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// König and Egerváry: a cover of a bipartite graph is a cut. Linear time.
///
/// The source feeds each vertex of one side with its weight, and those of the other side feed the
/// sink. To cut such an arc is to take the vertex. An edge becomes an arc with the weight of its
/// lighter end, so to cut it costs as much as to take that end.
///
/// Law: affine, with equal values. A lifted cover may be lighter than its cut.
struct VertexCoverToMinCut : Between<VertexCover, MinCut, "vertex-cover-to-min-cut"> {
    Refusal refusal(const Source& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
    static Source generate(Generator& generator);
};

}  // namespace reductio
