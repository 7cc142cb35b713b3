#include "reductio/max_cut/internal/blocks.hpp"

#include <boost/graph/biconnected_components.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <cstdint>

#include "reductio/kernels/boost_graph/compressed_graph.hpp"

namespace reductio::internal {
namespace {

CompressedGraph without_loops(const MaxCut& graph) {
    CompressedArcs arcs;
    arcs.reserve(2 * graph.edges().size());
    for (const Edge& edge : graph.edges()) {
        if (edge.u == edge.v) continue;
        arcs.emplace_back(edge.u, edge.v);
        arcs.emplace_back(edge.v, edge.u);
    }
    return compress(graph.vertex_count(), arcs);
}

}  // namespace

BlockForest find_blocks(const MaxCut& graph) {
    const std::size_t vertices = graph.vertex_count();
    BlockForest forest{{},
                       std::vector<int>(vertices, BlockForest::no_block),
                       std::vector<int>(vertices),
                       std::vector<int>(vertices)};
    if (vertices == 0) return forest;

    // An edge lies in the home of its later end, so one label a vertex stands for one an edge.
    const CompressedGraph arcs = without_loops(graph);
    const auto index = get(boost::vertex_index, arcs);
    std::vector<std::uint32_t> discovered(vertices);
    std::vector<std::uint32_t> parent(vertices);
    const auto label = [&](const CompressedGraph::edge_descriptor& arc) -> int& {
        const auto u = source(arc, arcs);
        const auto v = target(arc, arcs);
        return forest.home[discovered[u] > discovered[v] ? u : v];
    };
    forest.top.resize(
        boost::biconnected_components(
            arcs, boost::make_function_property_map<CompressedGraph::edge_descriptor, int&>(label),
            boost::discover_time_map(boost::make_iterator_property_map(discovered.begin(), index))
                .predecessor_map(boost::make_iterator_property_map(parent.begin(), index))),
        -1);

    for (std::size_t v = 0; v < vertices; ++v) {
        forest.rank[v] = static_cast<int>(discovered[v] - 1);  // Boost counts from 1.
        forest.order[forest.rank[v]] = static_cast<int>(v);
    }
    for (const int v : forest.order) {
        const int block = forest.home[v];
        if (block != BlockForest::no_block && forest.top[block] < 0) {
            forest.top[block] = static_cast<int>(parent[v]);
        }
    }
    return forest;
}

}  // namespace reductio::internal
