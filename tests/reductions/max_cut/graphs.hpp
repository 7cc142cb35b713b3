#pragma once

#include <utility>
#include <vector>

#include "reductio/max_cut/internal/exact/enumeration.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::graphs {

struct Weights {
    Value least;
    Value most;

    Value draw(Rng& rng) const { return least + rng.below(most - least + 1); }
};

inline MaxCut random(int vertices, double density, Weights weights, Rng& rng) {
    std::vector<Edge> edges;
    for (int u = 0; u < vertices; ++u) {
        for (int v = 0; v < u; ++v) {
            if (rng.chance(density)) edges.push_back({u, v, weights.draw(rng)});
        }
    }
    return {static_cast<std::size_t>(vertices), std::move(edges)};
}

/// A planar graph: a grid that keeps each edge, and one diagonal a square, with this chance.
inline MaxCut planar(int rows, int columns, double keep, Weights weights, Rng& rng) {
    std::vector<Edge> edges;
    for (int v = 0; v < rows * columns; ++v) {
        for (const auto& [down, right] : {std::pair{0, 1}, {1, 0}, {1, 1}}) {
            if ((v / columns) + down < rows && (v % columns) + right < columns &&
                rng.chance(keep)) {
                edges.push_back({v, v + (down * columns) + right, weights.draw(rng)});
            }
        }
    }
    return {static_cast<std::size_t>(rows * columns), std::move(edges)};
}

inline MaxCut torus(int rows, int columns, Weights weights, Rng& rng) {
    std::vector<Edge> edges;
    for (int v = 0; v < rows * columns; ++v) {
        edges.push_back({v, (v + columns) % (rows * columns), weights.draw(rng)});
        edges.push_back({v, v - (v % columns) + ((v + 1) % columns), weights.draw(rng)});
    }
    return {static_cast<std::size_t>(rows * columns), std::move(edges)};
}

inline internal::WeightedGraph rows(const MaxCut& graph) {
    return internal::WeightedGraph::from_edges(graph.vertex_count(), graph.edges());
}

/// By trying every cut.
inline Value optimum(const MaxCut& graph) {
    return internal::exact::heaviest_cut(rows(graph)).value;
}

}  // namespace reductio::graphs
