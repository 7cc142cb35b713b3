#pragma once

#include "reductio/reductions/gadgets.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// A clique is an independent set of the complement, which has the edges that the graph lacks.
/// Quadratic time; declines a complement of more than ten million edges.
///
/// Law: affine, with equal values.
struct CliqueToIndependentSet : Between<Clique, IndependentSet, "clique-to-independent-set"> {
    Refusal refusal(const Shape& source) const { return gadgets::complement_refusal(source); }

    Estimate estimate(const Shape& source) const { return gadgets::complement_estimate(source); }

    Estimate estimate(const Source& source) const {
        return gadgets::complement_estimate(source.shape(), source.shape().groups);
    }

    Reduced<Source, Target> apply(const Source& source) const {
        return {IndependentSet{source.vertex_count(), gadgets::missing_edges(source.neighbors()),
                               source.weights()},
                Affine{}, same_solution, same_solution};
    }
};

}  // namespace reductio
