#pragma once

// Opt-in: this header needs Boost.Graph, and no other header of the library includes it.

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include "reductio/max_cut/adapted_max_cut.hpp"

namespace reductio {

/// Copies a Boost graph that lists its vertices and edges, with a readable map from edges to
/// numbers. It needs no vertex index, so `listS` and filtered graphs work. Each arc of a directed
/// graph becomes an edge. `AdaptedMaxCut` has the rules for `scale`, the errors and the cost.
template <class Graph, class WeightMap>
[[nodiscard]] auto max_cut_from_boost(const Graph& graph, const WeightMap& weights,
                                      Value scale = 1) {
    using Traits = boost::graph_traits<Graph>;
    using Category = typename Traits::traversal_category;
    static_assert(std::is_convertible_v<Category, boost::vertex_list_graph_tag>,
                  "the graph must list its vertices (VertexListGraph)");
    using Weight = typename boost::property_traits<WeightMap>::value_type;

    const auto [first, last] = vertices(graph);
    const auto list_edges = [&](const auto& add) {
        for (auto [edge, end] = edges(graph); edge != end; ++edge) {
            using boost::get;
            add(source(*edge, graph), target(*edge, graph),
                static_cast<Weight>(get(weights, *edge)));
        }
    };
    using Vertex = typename Traits::vertex_descriptor;
    return AdaptedMaxCut<Vertex>{std::vector<Vertex>(first, last), list_edges, scale};
}

/// The same with every weight 1.
template <class Graph>
[[nodiscard]] auto max_cut_from_boost(const Graph& graph) {
    return max_cut_from_boost(graph, boost::static_property_map<int>{1});
}

}  // namespace reductio
