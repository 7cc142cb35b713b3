#pragma once

#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/step.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/kernels/graphs/edge_lists.hpp"

namespace reductio::internal {

inline Shape complement_shape(double vertices, double edges) {
    return shape_by_vertices(vertices, (vertices * (vertices - 1) / 2) - edges);
}

inline Refusal complement_refusal(const Shape& graph) {
    const double edges = complement_shape(graph.items, graph.groups).groups;
    if (edges <= 1e7) return std::nullopt;
    return "the complement would have " + count_text(edges) + " edges";
}

inline std::vector<Edge> missing_edges(const Rows& neighbors) {
    std::vector<Edge> edges;
    for (int v = 0; v < std::ssize(neighbors); ++v) {
        const auto around = neighbors[v];
        auto next = around.begin();
        for (int u = 0; u < v; ++u) {
            if (next != around.end() && *next == u) {
                ++next;
            } else {
                edges.push_back({u, v});
            }
        }
    }
    return edges;
}

}  // namespace reductio::internal
