#include <lemon/matching.h>

#include "reductio/kernels/graphs/polled_graph.hpp"
#include "reductio/matching/internal/blossoms.hpp"

namespace reductio::internal {

BlossomResult heaviest_perfect_matching(int vertices, const std::vector<std::pair<int, int>>& ends,
                                        const std::vector<std::int64_t>& weights,
                                        const std::function<bool()>& stopped) {
    using Weights = PolledGraph::EdgeMap<std::int64_t>;
    const PolledGraph graph{vertices, ends, stopped};
    const int edges = static_cast<int>(ends.size());
    Weights weight{graph};
    for (int e = 0; e < edges; ++e) weight[PolledGraph::edgeFromId(e)] = weights[e];

    lemon::MaxWeightedPerfectMatching<PolledGraph, Weights> matching{graph, weight};
    try {
        if (!matching.run()) return {true};
    } catch (const PolledGraph::Interrupted&) {
        return {false};
    }
    std::vector<int> taken(edges);
    for (int e = 0; e < edges; ++e)
        taken[e] = matching.matching(PolledGraph::edgeFromId(e)) ? 1 : 0;
    return {true, std::move(taken)};
}

}  // namespace reductio::internal
