#include "reductio/reductions/clique_to_independent_set.hpp"

#include "reductio/internal/complement.hpp"

namespace reductio {

Refusal CliqueToIndependentSet::refusal(const Shape& source) const {
    return internal::complement_refusal(source);
}

Estimate CliqueToIndependentSet::estimate(const Shape& source) const {
    // The shape may overstate the edges, so none can be taken off.
    return {.target = internal::complement_shape(source.items, 0), .ratio = same_ratio()};
}

Estimate CliqueToIndependentSet::estimate(const Source& source) const {
    const Shape shape = source.shape();
    return {.target = internal::complement_shape(shape.items, shape.groups), .ratio = same_ratio()};
}

Reduced<Clique, IndependentSet> CliqueToIndependentSet::apply(const Source& source) const {
    return {IndependentSet{source.vertex_count(), internal::missing_edges(source.neighbors()),
                           source.weights()},
            Affine{}, same_solution, same_solution};
}

}  // namespace reductio
