#pragma once

#include "reductio/reductions/gadgets.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// The vertices outside an independent set are a cover, and the reverse. The graph is shared.
///
/// Law: affine, `set = total weight - cover`. No ratio passes: twice the lightest cover may be the
/// whole graph.
struct IndependentSetToVertexCover
    : Between<IndependentSet, VertexCover, "independent-set-to-vertex-cover"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        return {VertexCover{source}, Affine{.offset = source.total_weight()}, gadgets::the_others,
                gadgets::the_others};
    }
};

}  // namespace reductio
