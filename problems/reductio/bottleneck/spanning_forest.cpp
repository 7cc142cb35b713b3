#include "reductio/bottleneck/spanning_forest.hpp"

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "reductio/kernels/boost_graph/rooted_forest.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"

namespace reductio {
namespace {

using Ends = std::vector<std::pair<int, int>>;

/// Ties are broken too, so that every sorting algorithm gives one order.
constexpr auto heavier = [](const Edge& a, const Edge& b) {
    return std::tie(b.weight, a.u, a.v) < std::tie(a.weight, b.u, b.v);
};

}  // namespace

Forecast SpanningForest::forecast(const Shape& shape) const {
    return {.seconds = 1e-6 + (1e-7 * shape.items) + (2e-7 * shape.groups), .exact = true};
}

Outcome<BottleneckColoring> SpanningForest::run(const Problem& instance,
                                                const Context<Problem>& context) const {
    const std::size_t vertices = instance.vertex_count();
    std::vector<Edge> edges = instance.edges();
    Ends ends;
    Outcome<Problem> outcome;
    // Edges lighter than the first odd cycle do not matter, so they are taken in growing batches.
    for (std::size_t taken = std::max<std::size_t>(vertices, 1); !outcome.complete; taken *= 4) {
        if (context.stopped()) break;
        const auto first = edges.begin() + std::ssize(ends);
        const auto last =
            edges.begin() + static_cast<std::ptrdiff_t>(std::min(taken, edges.size()));
        std::nth_element(first, last, edges.end(), heavier);
        std::sort(first, last, heavier);
        for (const Edge& edge : std::span{first, last}) ends.emplace_back(edge.u, edge.v);
        if (context.stopped()) break;

        const auto kept = internal::kruskal_forest(
            {static_cast<int>(vertices), static_cast<int>(ends.size()),
             [&](int e) { return internal::LemonArc{ends[e].first, ends[e].second}; }},
            [&] { return context.stopped(); });
        if (!kept) break;
        // The parity of the depth is a two-colouring.
        const internal::RootedForest forest{vertices, internal::pick(ends, *kept)};
        Assignment colors = forest.depths;
        for (int& color : colors) color %= 2;
        const auto odd = std::ranges::find_if(
            ends, [&](const auto& edge) { return colors[edge.first] == colors[edge.second]; });
        outcome = {.solution = std::move(colors),
                   .complete = odd != ends.end() || last == edges.end()};
        if (odd != ends.end()) {
            outcome.certificate = Certificate{"odd-cycle", forest.path(odd->first, odd->second)};
        }
    }
    return outcome;
}

}  // namespace reductio
