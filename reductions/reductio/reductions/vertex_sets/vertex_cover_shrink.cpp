#include "reductio/reductions/vertex_sets/vertex_cover_shrink.hpp"

#include <memory>

#include "reductio/reductions/gadgets.hpp"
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
    using gadgets::the_others;
    if (!internal::has_time_to_shrink(source.shape(), control))
        return {source, Affine{}, same_solution, same_solution};
    const auto shrunk = std::make_shared<const internal::ShrunkSets>(source, control.share(0.25));
    const Value offset = source.total_weight() - shrunk->kernel().total_weight() - shrunk->offset();
    return {
        VertexCover{shrunk->kernel()}, Affine{.offset = offset, .embedded = Fit::no_worse},
        [shrunk](const Assignment& inner) { return the_others(shrunk->extend(the_others(inner))); },
        [shrunk](const Assignment& outer) {
            return the_others(shrunk->restrict(the_others(outer)));
        }};
}

}  // namespace reductio
