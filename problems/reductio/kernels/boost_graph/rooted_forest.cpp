#include "reductio/kernels/boost_graph/rooted_forest.hpp"

#include <boost/graph/breadth_first_search.hpp>

#include "reductio/kernels/boost_graph/compressed_graph.hpp"

namespace reductio::internal {

RootedForest::RootedForest(std::size_t vertices, const std::vector<std::pair<int, int>>& ends)
    : parents(vertices), edges(vertices), depths(vertices) {
    CompressedArcs arcs;
    arcs.reserve(2 * ends.size());
    for (const auto& [u, v] : ends) arcs.insert(arcs.end(), {{u, v}, {v, u}});
    const CompressedGraph graph = compress(vertices, arcs);
    const auto visitor = boost::make_bfs_visitor(
        std::pair{boost::record_predecessors(parents.data(), boost::on_tree_edge{}),
                  boost::record_distances(depths.data(), boost::on_tree_edge{})});
    std::vector<boost::default_color_type> marks(vertices, boost::white_color);
    boost::queue<std::uint32_t> queue;
    for (std::uint32_t root = 0; root < vertices; ++root) {
        if (marks[root] != boost::white_color) continue;
        boost::breadth_first_visit(graph, root, queue, visitor, marks.data());
    }
    for (int e = 0; e < std::ssize(ends); ++e) {
        const auto [u, v] = ends[e];
        edges[depths[u] > depths[v] ? u : v] = e;
    }
}

std::vector<int> RootedForest::path(int u, int v) const {
    std::vector<int> up;
    std::vector<int> down;
    while (u != v) {
        if (depths[u] >= depths[v]) {
            up.push_back(std::exchange(u, parents[u]));
        } else {
            down.push_back(std::exchange(v, parents[v]));
        }
    }
    up.push_back(u);
    up.insert(up.end(), down.rbegin(), down.rend());
    return up;
}

}  // namespace reductio::internal
