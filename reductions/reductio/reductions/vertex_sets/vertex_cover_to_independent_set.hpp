#pragma once

#include "reductio/reductions/gadgets.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// The vertices outside a cover are an independent set, and the reverse. The graph is shared.
///
/// Law: affine, `cover = total weight - set`. No ratio passes, since a cover may be a tiny share of
/// the graph.
struct VertexCoverToIndependentSet
    : Between<VertexCover, IndependentSet, "vertex-cover-to-independent-set"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        return {IndependentSet{source}, Affine{.offset = source.total_weight()},
                gadgets::the_others, gadgets::the_others};
    }
};

}  // namespace reductio
