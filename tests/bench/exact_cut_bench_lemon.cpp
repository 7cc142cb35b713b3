#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <stdexcept>

#include "bare_matching.hpp"

namespace reductio::bench {

TimedMatching bare_matching(int vertices, const std::vector<Link>& links) {
    using Graph = lemon::SmartGraph;
    using Gains = Graph::EdgeMap<std::int64_t>;
    Graph graph;
    Gains gains{graph};
    for (int v = 0; v < vertices; ++v) graph.addNode();
    for (const Link& link : links) {
        const auto edge = graph.addEdge(Graph::nodeFromId(link.u), Graph::nodeFromId(link.v));
        gains[edge] = -link.weight;
    }
    const auto start = std::chrono::steady_clock::now();
    lemon::MaxWeightedPerfectMatching<Graph, Gains> matching{graph, gains};
    if (!matching.run()) throw std::runtime_error{"there is no perfect matching"};
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    return {-matching.matchingWeight(), taken.count()};
}

}  // namespace reductio::bench
