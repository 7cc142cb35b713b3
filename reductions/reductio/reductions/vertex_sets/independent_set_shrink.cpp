#include "reductio/reductions/vertex_sets/independent_set_shrink.hpp"

#include <memory>

#include "reductio/vertex_sets/internal/shrinking.hpp"

namespace reductio {

Estimate IndependentSetShrink::estimate(const Shape& source) const {
    return {.target = source,
            .ratio = same_ratio(),
            .seconds = internal::shrinking_seconds(source),
            .presolve = true};
}

Reduced<IndependentSet, IndependentSet> IndependentSetShrink::apply(const Source& source,
                                                                    const Control& control) const {
    if (!internal::has_time_to_shrink(source.shape(), control))
        return {source, Affine{}, same_solution, same_solution};
    const auto shrunk = std::make_shared<const internal::ShrunkSets>(source, control.share(0.25));
    return {IndependentSet{shrunk->kernel()},
            Affine{.offset = shrunk->offset(), .embedded = Fit::no_worse},
            [shrunk](const Assignment& inner) { return shrunk->extend(inner); },
            [shrunk](const Assignment& outer) { return shrunk->restrict(outer); }};
}

}  // namespace reductio
