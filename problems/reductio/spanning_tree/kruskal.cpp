#include "reductio/spanning_tree/kruskal.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {
namespace {

struct PlacedEdge {
    int u;
    int v;
    Value weight;
    int place;
};

/// Each rise in weight is paid once for every join that is still missing. Nothing if some stay so,
/// or the allowance ends first.
std::optional<Value> dual_bound(int vertices, const std::vector<PlacedEdge>& sorted,
                                Allowance& allowance) {
    internal::ParityForest forest{static_cast<std::size_t>(vertices)};
    int missing = vertices - 1;
    Wide bound = 0;
    Value level = 0;
    for (int e = 0; e < std::ssize(sorted) && missing > 0 && allowance.spend(1); ++e) {
        bound += Wide{sorted[e].weight - level} * missing;
        level = sorted[e].weight;
        if (forest.unite(sorted[e].u, sorted[e].v)) --missing;
    }
    if (missing > 0) return std::nullopt;
    return static_cast<Value>(bound);
}

}  // namespace

Forecast Kruskal::forecast(const Shape& shape) const {
    return {.seconds = 1e-6 + (3e-7 * shape.items), .exact = true, .guarantee = Guarantee{}};
}

Outcome<SpanningTree> Kruskal::run(const SpanningTree& graph,
                                   const Context<SpanningTree>& context) const {
    const auto vertices = static_cast<int>(graph.vertex_count());
    const auto count = static_cast<int>(graph.edges().size());
    Allowance allowance{context};
    std::vector<PlacedEdge> sorted;
    sorted.reserve(count);
    for (const auto& [u, v, weight] : graph.edges()) {
        if (!allowance.spend(1)) return {};
        sorted.push_back({u, v, weight, static_cast<int>(sorted.size())});
    }
    const auto lighter = [](const PlacedEdge& a, const PlacedEdge& b) {
        return a.weight < b.weight;
    };
    if (!sort_within(sorted, lighter, allowance)) return {};

    const auto bound = dual_bound(vertices, sorted, allowance);
    if (!bound) return {.complete = !allowance.over()};
    const auto forest = internal::kruskal_forest(
        {vertices, count, [&](int e) { return internal::LemonArc{sorted[e].u, sorted[e].v}; }},
        [&] { return context.stopped(); });
    if (!forest) return {};
    Assignment taken(count);
    for (const int e : *forest) taken[sorted[e].place] = 1;
    const bool tight = graph.evaluate(taken) == *bound;
    return {.solution = std::move(taken), .bound = bound, .complete = tight};
}

}  // namespace reductio
