#pragma once

#include "reductio/clique_cover/clique_cover.hpp"
#include "reductio/coloring/coloring.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {

/// The vertices of one colour are a clique of the complement (Karp, 1972). Quadratic.
///
/// Law: equal values.
struct ColoringToCliqueCover : Between<Coloring, CliqueCover, "coloring-to-clique-cover"> {
    Refusal refusal(const Shape& source) const { return gadgets::complement_refusal(source); }

    Estimate estimate(const Shape& source) const { return gadgets::complement_estimate(source); }

    Reduced<Source, Target> apply(const Source& source) const {
        return {Target{source.vertex_count(), gadgets::missing_edges(source.neighbors())}, Affine{},
                same_solution, same_solution};
    }
};

}  // namespace reductio
