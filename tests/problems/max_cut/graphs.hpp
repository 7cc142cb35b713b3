#pragma once

#include <numeric>
#include <utility>
#include <vector>

#include "reductio/kernels/graphs/weighted_graph.hpp"
#include "reductio/max_cut/internal/cut_state.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::test {

inline internal::WeightedGraph rows_of(const MaxCut& instance) {
    return internal::WeightedGraph::from_edges(instance.vertex_count(), instance.edges());
}

/// Tries every cut that has the last vertex on side 0, in the order of a Gray code.
inline Value optimum(const MaxCut& instance) {
    const auto graph = rows_of(instance);
    internal::CutState state{graph, Assignment(instance.vertex_count())};
    Value best = 0;
    for (unsigned step = 1; step < (1U << instance.vertex_count()) / 2; ++step) {
        state.flip(__builtin_ctz(step));
        best = std::max(best, state.cut().value);
    }
    return best;
}

/// With loops and parallel edges.
inline MaxCut random_graph(int vertices, int edges, Value lightest, Value heaviest, Rng& rng) {
    std::vector<Edge> list(edges);
    for (Edge& edge : list) {
        edge = {rng.below(vertices), rng.below(vertices),
                lightest + rng.below(heaviest - lightest + 1)};
    }
    return {static_cast<std::size_t>(vertices), std::move(list)};
}

/// Each vertex `v` is joined to `v + jump`, around a circle.
inline MaxCut circulant(int vertices, const std::vector<int>& jumps, Value weight = 1) {
    std::vector<Edge> edges;
    for (int v = 0; v < vertices; ++v) {
        for (const int jump : jumps) edges.push_back({v, (v + jump) % vertices, weight});
    }
    return {static_cast<std::size_t>(vertices), std::move(edges)};
}

inline MaxCut torus(int side, Value weight = 1) {
    std::vector<Edge> edges;
    for (int v = 0; v < side * side; ++v) {
        edges.push_back({v, v - v % side + (v + 1) % side, weight});
        edges.push_back({v, (v + side) % (side * side), weight});
    }
    return {static_cast<std::size_t>(side * side), std::move(edges)};
}

struct Planted {
    MaxCut instance;
    Value optimum;
};

/// A sum of cycles of five vertices. The signs of a cycle suit a hidden cut on all edges but one,
/// and no cut suits all five, so the hidden cut is optimal for each cycle and hence for their sum.
template <class DrawWeight>
Planted planted_cycles(int vertices, int cycles, DrawWeight draw_weight, Rng& rng) {
    Assignment hidden(vertices);
    for (int& side : hidden) side = rng.below(2);
    std::vector<int> order(vertices);
    std::iota(order.begin(), order.end(), 0);
    std::vector<Edge> edges;
    for (int cycle = 0; cycle < cycles; ++cycle) {
        for (int i = 0; i < 5; ++i) std::swap(order[i], order[i + rng.below(vertices - i)]);
        const Value weight = draw_weight();
        for (int i = 0; i < 5; ++i) {
            const int u = order[i];
            const int v = order[(i + 1) % 5];
            edges.push_back({u, v, (hidden[u] != hidden[v]) == (i > 0) ? weight : -weight});
        }
    }
    const MaxCut instance{hidden.size(), std::move(edges)};
    return {instance, instance.evaluate(hidden)};
}

}  // namespace reductio::test
