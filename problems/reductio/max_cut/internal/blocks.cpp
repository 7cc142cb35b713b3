#include "reductio/max_cut/internal/blocks.hpp"

#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <cstdint>

namespace reductio::internal {
namespace {

/// With both directions of each edge, a depth-first search sees it as an undirected graph.
using Compressed =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, std::uint32_t, std::uint32_t>;

Compressed compress(const MaxCut& graph) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> arcs;
    arcs.reserve(2 * graph.edges().size());
    for (const Edge& edge : graph.edges()) {
        if (edge.u == edge.v) continue;
        arcs.emplace_back(edge.u, edge.v);
        arcs.emplace_back(edge.v, edge.u);
    }
    return {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
            static_cast<std::uint32_t>(graph.vertex_count())};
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
    const Compressed arcs = compress(graph);
    const auto index = get(boost::vertex_index, arcs);
    std::vector<std::uint32_t> discovered(vertices);
    std::vector<std::uint32_t> parent(vertices);
    const auto label = [&](const Compressed::edge_descriptor& arc) -> int& {
        const auto u = source(arc, arcs);
        const auto v = target(arc, arcs);
        return forest.home[discovered[u] > discovered[v] ? u : v];
    };
    forest.top.resize(
        boost::biconnected_components(
            arcs, boost::make_function_property_map<Compressed::edge_descriptor, int&>(label),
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
