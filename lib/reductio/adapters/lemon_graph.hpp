#pragma once

// Opt-in: this header needs LEMON, and no other header includes it.
//
// LEMON 1.3.1 compiles as C++20 only in part. Its graphs, its adaptors and its maps of numbers and
// pointers do, and this header uses nothing else. Its maps of class types (`NodeMap<std::string>`,
// `NodeMap<Arc>`), the algorithms that use them and `ListPath` do not. Keep those in a file that is
// built as C++17 and includes no header of ours; graphs and maps pass freely between the two.

#include <lemon/core.h>
#include <lemon/maps.h>

#include "reductio/adapters/adapted_graph.hpp"

namespace reductio {

/// Copies a LEMON graph, digraph or adaptor, with a readable map from its edges to numbers. A
/// problem without arcs takes each arc as an edge. `AdaptedGraph` has the rules for `scale`, the
/// errors and the cost.
template <class Graph, class WeightMap>
[[nodiscard]] auto adapt_lemon_graph(const Graph& graph, const WeightMap& weights,
                                     Value scale = 1) {
    using Weight = typename WeightMap::Value;
    std::vector<typename Graph::Node> nodes;
    for (typename Graph::NodeIt node{graph}; node != lemon::INVALID; ++node) nodes.push_back(node);
    using Node = typename Graph::Node;
    if constexpr (lemon::UndirectedTagIndicator<Graph>::value) {
        const auto list_links = [&](const auto& add) {
            for (typename Graph::EdgeIt edge{graph}; edge != lemon::INVALID; ++edge) {
                add(edge, graph.u(edge), graph.v(edge), static_cast<Weight>(weights[edge]));
            }
        };
        return AdaptedGraph<Node, typename Graph::Edge>{std::move(nodes), list_links, false, scale};
    } else {
        const auto list_links = [&](const auto& add) {
            for (typename Graph::ArcIt arc{graph}; arc != lemon::INVALID; ++arc) {
                add(arc, graph.source(arc), graph.target(arc), static_cast<Weight>(weights[arc]));
            }
        };
        return AdaptedGraph<Node, typename Graph::Arc>{std::move(nodes), list_links, true, scale};
    }
}

/// The same with every weight 1.
template <class Graph>
[[nodiscard]] auto adapt_lemon_graph(const Graph& graph) {
    if constexpr (lemon::UndirectedTagIndicator<Graph>::value) {
        return adapt_lemon_graph(graph, lemon::constMap<typename Graph::Edge>(1));
    } else {
        return adapt_lemon_graph(graph, lemon::constMap<typename Graph::Arc>(1));
    }
}

}  // namespace reductio
