#include "reductio/spanning_tree/kruskal.hpp"

#include <exception>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/graphs/kruskal_forest.hpp"
#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {
namespace {

struct OutOfTime : std::exception {};

struct PlacedEdge {
    int u;
    int v;
    Value weight;
    int place;
};

/// Each rise in weight is paid once for every join that is still missing. Nothing if some stay so.
template <class Ends>
std::optional<Value> dual_bound(int vertices, const std::vector<PlacedEdge>& sorted,
                                const Ends& ends) {
    internal::ParityForest forest{static_cast<std::size_t>(vertices)};
    int missing = vertices - 1;
    Wide bound = 0;
    Value level = 0;
    for (int e = 0; e < std::ssize(sorted) && missing > 0; ++e) {
        bound += Wide{sorted[e].weight - level} * missing;
        level = sorted[e].weight;
        const auto [u, v] = ends(e);
        if (forest.unite(u, v)) --missing;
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

    const auto ends = [&](int e) {
        if (!allowance.spend(1)) throw OutOfTime{};
        return std::pair{sorted[e].u, sorted[e].v};
    };
    try {
        const auto bound = dual_bound(vertices, sorted, ends);
        if (!bound) return {.complete = true};
        Assignment taken(count);
        for (const int e : internal::kruskal_forest(vertices, count, ends)) {
            taken[sorted[e].place] = 1;
        }
        const bool tight = graph.evaluate(taken) == *bound;
        return {.solution = std::move(taken), .bound = bound, .complete = tight};
    } catch (const OutOfTime&) {
        return {};
    }
}

}  // namespace reductio
