#pragma once

#include <cstddef>
#include <vector>

#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio::internal {

/// The vertices that are not chosen: a cover for an independent set, and the reverse.
inline Assignment other_vertices(Assignment chosen) {
    for (int& flag : chosen) flag = 1 - flag;
    return chosen;
}

inline Assignment flags_of(const std::vector<int>& members, std::size_t vertices) {
    Assignment chosen(vertices);
    for (const int v : members) chosen[v] = 1;
    return chosen;
}

inline std::vector<int> members_of(const Assignment& chosen) {
    std::vector<int> members;
    for (int v = 0; v < std::ssize(chosen); ++v) {
        if (chosen[v] == 1) members.push_back(v);
    }
    return members;
}

/// What each vertex can add to an independent set: 0 if it has a loop. A search that never takes a
/// vertex without profit need not know of loops.
inline std::vector<Value> profits_of(const VertexWeightedGraph& graph) {
    std::vector<Value> profits = graph.weights();
    for (const Edge& edge : graph.edges()) {
        if (edge.u == edge.v) profits[edge.u] = 0;
    }
    return profits;
}

}  // namespace reductio::internal
