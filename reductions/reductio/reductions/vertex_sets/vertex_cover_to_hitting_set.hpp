#pragma once

#include "reductio/reductions/gadgets.hpp"
#include "reductio/set_systems/set_systems.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// Each edge becomes the set of its ends (Garey and Johnson, 1979). Linear time.
///
/// Law: equal values.
struct VertexCoverToHittingSet : Between<VertexCover, HittingSet, "vertex-cover-to-hitting-set"> {
    Estimate estimate(const Shape& source) const { return gadgets::edges_as_groups(source); }

    Reduced<Source, Target> apply(const Source& source) const {
        return {HittingSet{source.vertex_count(), gadgets::distinct_ends(source.edges()),
                           source.weights()},
                Affine{}, same_solution, same_solution};
    }
};

}  // namespace reductio
