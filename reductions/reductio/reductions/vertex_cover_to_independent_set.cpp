#include "reductio/reductions/vertex_cover_to_independent_set.hpp"

#include "reductio/vertex_sets/internal/sets.hpp"

namespace reductio {

Estimate VertexCoverToIndependentSet::estimate(const Shape& source) const {
    return {.target = source};
}

Reduced<VertexCover, IndependentSet> VertexCoverToIndependentSet::apply(
    const Source& source) const {
    return {IndependentSet{source}, Affine{.offset = source.total_weight()},
            internal::other_vertices, internal::other_vertices};
}

}  // namespace reductio
