#pragma once

#include <utility>
#include <vector>

#include "reductio/cycles/cycles.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// Each edge becomes a cycle of two arcs, which only one of its ends can break (Karp, 1972). Nearly
/// linear time.
///
/// Law: equal values.
struct VertexCoverToFeedbackVertexSet
    : Between<VertexCover, FeedbackVertexSet, "vertex-cover-to-feedback-vertex-set"> {
    Estimate estimate(const Shape& source) const {
        return {.target = gadgets::graph_shape(source.items, 2 * source.groups + source.items),
                .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<Edge> arcs;
        for (const auto ends : gadgets::distinct_ends(source.edges())) {
            arcs.push_back({ends.front(), ends.back()});
            if (ends.size() == 2) arcs.push_back({ends.back(), ends.front()});
        }
        return {FeedbackVertexSet{source.vertex_count(), std::move(arcs), source.weights()},
                Affine{}, same_solution, same_solution};
    }
};

}  // namespace reductio
