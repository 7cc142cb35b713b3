#include "reductio/reductions/vertex_cover_shrink.hpp"

#include <memory>

#include "reductio/vertex_sets/internal/sets.hpp"
#include "reductio/vertex_sets/internal/shrinking.hpp"

namespace reductio {

Estimate VertexCoverShrink::estimate(const Shape& source) const {
    return {.target = source,
            .ratio = same_ratio(),
            .seconds = internal::shrinking_seconds(source),
            .presolve = true};
}

Reduced<VertexCover, VertexCover> VertexCoverShrink::apply(const Source& source,
                                                           const Control& control) const {
    using internal::other_vertices;
    if (!internal::has_time_to_shrink(source.shape(), control))
        return {source, Affine{}, same_solution, same_solution};
    const auto shrunk = std::make_shared<const internal::ShrunkSets>(source, control.share(0.25));
    const Value offset = source.total_weight() - shrunk->kernel().total_weight() - shrunk->offset();
    return {VertexCover{shrunk->kernel()}, Affine{.offset = offset, .embedded = Fit::no_worse},
            [shrunk](const Assignment& inner) {
                return other_vertices(shrunk->extend(other_vertices(inner)));
            },
            [shrunk](const Assignment& outer) {
                return other_vertices(shrunk->restrict(other_vertices(outer)));
            }};
}

}  // namespace reductio
