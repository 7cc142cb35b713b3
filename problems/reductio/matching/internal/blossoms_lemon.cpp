#include <lemon/matching.h>

#include <cstdlib>
#include <limits>

#include "reductio/core/arithmetic.hpp"
#include "reductio/internal/large_stack.hpp"
#include "reductio/kernels/graphs/polled_graph.hpp"
#include "reductio/matching/internal/blossoms.hpp"

namespace reductio::internal {
namespace {

template <class Number>
BlossomResult match(const PolledGraph& graph, const std::vector<std::int64_t>& weights) {
    static_assert(std::numeric_limits<Number>::is_integer);
    using Weights = PolledGraph::EdgeMap<Number>;
    const int edges = static_cast<int>(weights.size());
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

}  // namespace

BlossomResult heaviest_perfect_matching(int vertices, const std::vector<std::pair<int, int>>& ends,
                                        const std::vector<std::int64_t>& weights,
                                        const std::function<bool()>& stopped) {
    const PolledGraph graph{vertices, ends, stopped};
    std::int64_t total = 0;
    for (const std::int64_t weight : weights) total += std::abs(weight);
    // Dual values reach a small multiple of the total.
    const auto run = total <= std::int64_t{1} << 56 ? match<std::int64_t> : match<Wide>;
    BlossomResult result;
    // LEMON recurses once for each nested blossom, and each holds two more vertices.
    on_large_stack(vertices / 2, [&] { result = run(graph, weights); });
    return result;
}

}  // namespace reductio::internal
