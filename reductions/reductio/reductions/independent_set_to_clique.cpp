#include "reductio/reductions/independent_set_to_clique.hpp"

#include "reductio/internal/complement.hpp"
#include "reductio/vertex_sets/internal/sets.hpp"

namespace reductio {

Refusal IndependentSetToClique::refusal(const Shape& source) const {
    return internal::complement_refusal(source);
}

Estimate IndependentSetToClique::estimate(const Shape& source) const {
    // The shape may overstate the edges, so none can be taken off.
    return {.target = internal::complement_shape(source.items, 0), .ratio = same_ratio()};
}

Estimate IndependentSetToClique::estimate(const Source& source) const {
    const Shape shape = source.shape();
    return {.target = internal::complement_shape(shape.items, shape.groups), .ratio = same_ratio()};
}

Reduced<IndependentSet, Clique> IndependentSetToClique::apply(const Source& source) const {
    const auto lift = [source](Assignment chosen) {
        for (const Edge& edge : source.edges()) {
            if (edge.u == edge.v) chosen[edge.u] = 0;
        }
        return chosen;
    };
    return {Clique{source.vertex_count(), internal::missing_edges(source.neighbors()),
                   internal::profits_of(source)},
            Affine{}, lift, same_solution};
}

}  // namespace reductio
