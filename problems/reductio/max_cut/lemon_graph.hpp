#pragma once

// Opt-in: this header needs LEMON, and no other header of the library includes it.

#include "reductio/adapters/lemon_graph.hpp"
#include "reductio/max_cut/adapted_max_cut.hpp"

namespace reductio {

/// `adapt_lemon_graph` for MAX-CUT. Each arc of a directed graph becomes an edge.
template <class Graph, class WeightMap>
[[nodiscard]] auto max_cut_from_lemon(const Graph& graph, const WeightMap& weights,
                                      Value scale = 1) {
    return AdaptedMaxCut{adapt_lemon_graph(graph, weights, scale)};
}

/// The same with every weight 1.
template <class Graph>
[[nodiscard]] auto max_cut_from_lemon(const Graph& graph) {
    return AdaptedMaxCut{adapt_lemon_graph(graph)};
}

}  // namespace reductio
