#pragma once

#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::test {

inline std::vector<Edge> random_edges(int vertices, double chance, Rng& rng) {
    std::vector<Edge> edges;
    for (int v = 0; v < vertices; ++v) {
        for (int u = 0; u < v; ++u) {
            if (rng.chance(chance)) edges.push_back({u, v});
        }
    }
    return edges;
}

inline std::vector<Value> random_weights(int count, Value most, Rng& rng) {
    std::vector<Value> weights(count);
    for (Value& weight : weights) weight = 1 + rng.below(most);
    return weights;
}

inline std::vector<Edge> cycle_edges(int vertices) {
    std::vector<Edge> edges(vertices);
    for (int v = 0; v < vertices; ++v) edges[v] = {v, (v + 1) % vertices};
    return edges;
}

/// Vertex `v` is in row `v / side` and column `v % side`.
inline std::vector<Edge> grid_edges(int side) {
    std::vector<Edge> edges;
    for (int v = 0; v < side * side; ++v) {
        if (v % side > 0) edges.push_back({v - 1, v});
        if (v >= side) edges.push_back({v - side, v});
    }
    return edges;
}

/// The squares of a board that a queen's move joins.
inline std::vector<Edge> queen_edges(int side) {
    std::vector<Edge> edges;
    for (int v = 0; v < side * side; ++v) {
        for (int u = 0; u < v; ++u) {
            const int down = (v / side) - (u / side);
            const int across = (v % side) - (u % side);
            if (down * across == 0 || down == across || down == -across) edges.push_back({u, v});
        }
    }
    return edges;
}

}  // namespace reductio::test
