#include <lemon/kruskal.h>
#include <lemon/smart_graph.h>

#include <iterator>

#include "reductio/bottleneck/internal/kruskal.hpp"

namespace reductio::internal {

std::vector<std::pair<int, int>> kruskal_forest(int vertices,
                                                const std::vector<std::pair<int, int>>& edges) {
    using Graph = lemon::SmartGraph;
    Graph graph;
    graph.reserveNode(vertices);
    graph.reserveEdge(static_cast<int>(edges.size()));
    for (int vertex = 0; vertex < vertices; ++vertex) graph.addNode();

    // LEMON takes a sequence as sorted, and only adds up its costs, which real weights could
    // overflow.
    std::vector<std::pair<Graph::Edge, int>> sequence;
    sequence.reserve(edges.size());
    for (const auto& [u, v] : edges) {
        sequence.emplace_back(graph.addEdge(Graph::nodeFromId(u), Graph::nodeFromId(v)), 0);
    }
    std::vector<Graph::Edge> kept;
    lemon::kruskal(graph, sequence, std::back_inserter(kept));

    std::vector<std::pair<int, int>> forest;
    forest.reserve(kept.size());
    for (const Graph::Edge edge : kept) forest.push_back(edges[Graph::id(edge)]);
    return forest;
}

}  // namespace reductio::internal
