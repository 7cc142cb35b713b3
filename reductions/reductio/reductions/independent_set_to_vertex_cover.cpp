#include "reductio/reductions/independent_set_to_vertex_cover.hpp"

#include "reductio/vertex_sets/internal/sets.hpp"

namespace reductio {

Estimate IndependentSetToVertexCover::estimate(const Shape& source) const {
    return {.target = source};
}

Reduced<IndependentSet, VertexCover> IndependentSetToVertexCover::apply(
    const Source& source) const {
    return {VertexCover{source}, Affine{.offset = source.total_weight()}, internal::other_vertices,
            internal::other_vertices};
}

}  // namespace reductio
