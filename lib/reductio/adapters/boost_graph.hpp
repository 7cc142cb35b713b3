#pragma once

// Opt-in: this header needs Boost.Graph, and no other header includes it.

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include "reductio/adapters/adapted_graph.hpp"

namespace reductio {

/// Copies a Boost graph that lists its vertices and edges, with a readable map from edges to
/// numbers. It needs no vertex index, so `listS` and filtered graphs work. A problem without
/// arcs takes each arc as an edge. `AdaptedGraph` has the rules for `scale`, the errors and the
/// cost.
template <class Graph, class WeightMap>
[[nodiscard]] auto adapt_boost_graph(const Graph& graph, const WeightMap& weights,
                                     Value scale = 1) {
    using Traits = boost::graph_traits<Graph>;
    using Category = typename Traits::traversal_category;
    static_assert(std::is_convertible_v<Category, boost::vertex_list_graph_tag>,
                  "the graph must list its vertices (VertexListGraph)");
    using Weight = typename boost::property_traits<WeightMap>::value_type;

    const auto [first, last] = vertices(graph);
    const auto list_links = [&](const auto& add) {
        for (auto [edge, end] = edges(graph); edge != end; ++edge) {
            using boost::get;
            add(*edge, source(*edge, graph), target(*edge, graph),
                static_cast<Weight>(get(weights, *edge)));
        }
    };
    using Vertex = typename Traits::vertex_descriptor;
    return AdaptedGraph<Vertex, typename Traits::edge_descriptor>{
        std::vector<Vertex>(first, last), list_links, boost::is_directed_graph<Graph>::value,
        scale};
}

/// The same with every weight 1.
template <class Graph>
[[nodiscard]] auto adapt_boost_graph(const Graph& graph) {
    return adapt_boost_graph(graph, boost::static_property_map<int>{1});
}

}  // namespace reductio
