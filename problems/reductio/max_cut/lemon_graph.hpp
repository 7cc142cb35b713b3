#pragma once

// Opt-in: this header needs LEMON, and no other header of the library includes it.
//
// LEMON 1.3.1 compiles as C++20 only in part. Its graphs, its adaptors and its maps of numbers and
// pointers do, and this header uses nothing else. Its maps of class types (`NodeMap<std::string>`,
// `NodeMap<Arc>`), the algorithms that use them and `ListPath` do not. Keep those in a file that is
// built as C++17 and includes no header of ours; graphs and maps pass freely between the two.

#include <lemon/core.h>
#include <lemon/maps.h>

#include "reductio/max_cut/adapted_max_cut.hpp"

namespace reductio {

/// Copies a LEMON graph, digraph or adaptor, with a readable map from its edges to numbers. Each
/// arc of a digraph becomes an edge. `AdaptedMaxCut` has the rules for `scale`, the errors and the
/// cost.
template <class Graph, class WeightMap>
[[nodiscard]] auto max_cut_from_lemon(const Graph& graph, const WeightMap& weights,
                                      Value scale = 1) {
    using Weight = typename WeightMap::Value;
    std::vector<typename Graph::Node> nodes;
    for (typename Graph::NodeIt node{graph}; node != lemon::INVALID; ++node) nodes.push_back(node);
    const auto list_edges = [&](const auto& add) {
        if constexpr (lemon::UndirectedTagIndicator<Graph>::value) {
            for (typename Graph::EdgeIt edge{graph}; edge != lemon::INVALID; ++edge) {
                add(graph.u(edge), graph.v(edge), static_cast<Weight>(weights[edge]));
            }
        } else {
            for (typename Graph::ArcIt arc{graph}; arc != lemon::INVALID; ++arc) {
                add(graph.source(arc), graph.target(arc), static_cast<Weight>(weights[arc]));
            }
        }
    };
    return AdaptedMaxCut<typename Graph::Node>{std::move(nodes), list_edges, scale};
}

/// The same with every weight 1.
template <class Graph>
[[nodiscard]] auto max_cut_from_lemon(const Graph& graph) {
    if constexpr (lemon::UndirectedTagIndicator<Graph>::value) {
        return max_cut_from_lemon(graph, lemon::constMap<typename Graph::Edge>(1));
    } else {
        return max_cut_from_lemon(graph, lemon::constMap<typename Graph::Arc>(1));
    }
}

}  // namespace reductio
