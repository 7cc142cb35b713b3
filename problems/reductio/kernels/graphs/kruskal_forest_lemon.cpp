#include <lemon/kruskal.h>
#include <lemon/smart_graph.h>

#include <iterator>

#include "reductio/kernels/graphs/kruskal_forest.hpp"

namespace reductio::internal {
namespace {

/// LEMON asks only for the nodes and for the ends of the edges that it is given, so the edges need
/// not be stored.
struct LazyGraph : lemon::SmartGraph {
    const std::function<std::pair<int, int>(int)>* ends = nullptr;

    [[nodiscard]] Node u(Edge edge) const { return nodeFromId((*ends)(id(edge)).first); }
    [[nodiscard]] Node v(Edge edge) const { return nodeFromId((*ends)(id(edge)).second); }
};

}  // namespace

std::vector<int> kruskal_forest(int vertices, int edges,
                                const std::function<std::pair<int, int>(int)>& ends) {
    LazyGraph graph;
    graph.ends = &ends;
    graph.reserveNode(vertices);
    for (int vertex = 0; vertex < vertices; ++vertex) graph.addNode();

    // LEMON takes a sequence as sorted, and only adds up its costs, which real weights could
    // overflow.
    std::vector<std::pair<LazyGraph::Edge, int>> sequence;
    sequence.reserve(edges);
    for (int e = 0; e < edges; ++e) sequence.emplace_back(LazyGraph::edgeFromId(e), 0);
    std::vector<LazyGraph::Edge> kept;
    lemon::kruskal(graph, sequence, std::back_inserter(kept));

    std::vector<int> forest;
    forest.reserve(kept.size());
    for (const LazyGraph::Edge edge : kept) forest.push_back(LazyGraph::id(edge));
    return forest;
}

}  // namespace reductio::internal
