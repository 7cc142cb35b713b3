#pragma once

#include "reductio/reductions/vertex_sets/gadgets.hpp"

namespace reductio {

/// An independent set is a clique of the complement, which has the edges that the graph lacks. A
/// vertex with a loop weighs nothing there, and is left out on the way back. Quadratic time;
/// declines a complement of more than ten million edges.
///
/// Law: affine, with equal values.
struct IndependentSetToClique : Between<IndependentSet, Clique, "independent-set-to-clique"> {
    Refusal refusal(const Shape& source) const { return gadgets::complement_refusal(source); }

    Estimate estimate(const Shape& source) const { return gadgets::complement_estimate(source); }

    Estimate estimate(const Source& source) const {
        return gadgets::complement_estimate(source.shape(), source.shape().groups);
    }

    Reduced<Source, Target> apply(const Source& source) const {
        const auto lift = [source](const Assignment& chosen) {
            return gadgets::without_looped(source, chosen);
        };
        return {Clique{source.vertex_count(), gadgets::missing_edges(source.neighbors()),
                       gadgets::without_looped(source, source.weights())},
                Affine{}, lift, same_solution};
    }
};

}  // namespace reductio
