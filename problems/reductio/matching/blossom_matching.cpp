#include "reductio/matching/blossom_matching.hpp"

#include <utility>
#include <vector>

#include "reductio/matching/internal/blossoms.hpp"

namespace reductio {

Forecast BlossomMatching::forecast(const Shape& shape) const {
    return {.seconds = 1e-5 + (3e-6 * shape.items), .exact = true, .guarantee = Guarantee{}};
}

Outcome<PerfectMatching> BlossomMatching::run(const PerfectMatching& graph,
                                              const Context<PerfectMatching>& context) const {
    if (graph.vertex_count() % 2 != 0) return {.complete = true};
    std::vector<std::pair<int, int>> ends;
    std::vector<Value> gains;
    ends.reserve(graph.edges().size());
    gains.reserve(graph.edges().size());
    for (const auto& edge : graph.edges()) {
        if (edge.u == edge.v) continue;
        ends.emplace_back(edge.u, edge.v);
        gains.push_back(-edge.weight);
    }

    const auto result = internal::heaviest_perfect_matching(
        static_cast<int>(graph.vertex_count()), ends, gains, [&] { return context.stopped(); });
    if (!result.taken) return {.complete = result.finished};
    Assignment taken;
    taken.reserve(graph.edges().size());
    auto flag = result.taken->begin();
    for (const auto& edge : graph.edges()) taken.push_back(edge.u == edge.v ? 0 : *flag++);
    return {.solution = std::move(taken), .complete = true};
}

}  // namespace reductio
