#include "reductio/kernels/boost_graph/arcs.hpp"

#include <algorithm>
#include <boost/graph/topological_sort.hpp>
#include <iterator>

#include "reductio/kernels/boost_graph/compressed_graph.hpp"
#include "reductio/kernels/graphs/orders.hpp"

namespace reductio::internal {
namespace {

/// The visitor of `boost::topological_sort`, which would throw at a cycle. Most candidates have
/// one.
struct SortOrFindCycle : boost::topo_sort_visitor<std::back_insert_iterator<std::vector<int>>> {
    bool* cyclic;

    void back_edge(CompressedGraph::edge_descriptor /*arc*/,
                   const CompressedGraph& /*graph*/) const {
        *cyclic = true;
    }
};

}  // namespace

Rows arcs_leaving(std::size_t vertices, const std::vector<Edge>& arcs) {
    Rows tails;
    tails.reserve(arcs.size(), arcs.size());
    for (const Edge& arc : arcs) tails.push_back({arc.u});
    return tails.transposed(vertices);
}

std::optional<std::vector<int>> forward_places(std::size_t vertices, const std::vector<Edge>& arcs,
                                               const Assignment& removed) {
    CompressedArcs kept;
    for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
        if (removed[arc] == 0) kept.emplace_back(arcs[arc].u, arcs[arc].v);
    }
    const CompressedGraph graph = compress(vertices, kept);
    std::vector<int> order;
    std::vector<boost::default_color_type> marks(vertices, boost::white_color);
    bool cyclic = false;
    for (std::uint32_t root = 0; root < vertices; ++root) {
        if (marks[root] != boost::white_color) continue;
        boost::depth_first_visit(graph, root, SortOrFindCycle{{std::back_inserter(order)}, &cyclic},
                                 marks.data(), [&](const auto&... /*place*/) { return cyclic; });
        if (cyclic) return std::nullopt;
    }
    std::ranges::reverse(order);
    return places_in(order, vertices);
}

}  // namespace reductio::internal
