#pragma once

#include "reductio/reductions/vertex_sets/gadgets.hpp"
#include "reductio/set_systems/set_systems.hpp"

namespace reductio {

/// Each vertex becomes the set of its edges (after Karp, 1972). One with a loop weighs nothing, and
/// is left out when lifting. Linear time.
///
/// Law: equal values.
struct IndependentSetToSetPacking
    : Between<IndependentSet, SetPacking, "independent-set-to-set-packing"> {
    Estimate estimate(const Shape& source) const { return gadgets::edges_as_groups(source); }

    Reduced<Source, Target> apply(const Source& source) const {
        const Rows ends = gadgets::distinct_ends(source.edges());
        const auto lift = [source](const Assignment& chosen) {
            return gadgets::without_looped(source, chosen);
        };
        return {SetPacking{ends.size(), ends.transposed(source.vertex_count()),
                           gadgets::without_looped(source, source.weights())},
                Affine{}, lift, same_solution};
    }
};

}  // namespace reductio
