#include "reductio/reductions/gadgets.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/kernels/graphs/orders.hpp"

namespace reductio::gadgets {

std::vector<int> places_in(const std::vector<int>& order, std::size_t items) {
    return internal::places_in(order, items);
}

std::vector<int> owners(const Rows& rows) {
    std::vector<int> rows_of;
    for (int row = 0; row < std::ssize(rows); ++row)
        rows_of.insert(rows_of.end(), rows[row].size(), row);
    return rows_of;
}

Rows distinct_ends(const std::vector<Edge>& edges) {
    std::vector<std::pair<int, int>> pairs;
    pairs.reserve(edges.size());
    for (const Edge& edge : edges) pairs.emplace_back(std::minmax(edge.u, edge.v));
    std::ranges::sort(pairs);
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    Rows ends;
    for (const auto& [u, v] : pairs) ends.push_back({u, v});
    ends.make_sets();
    return ends;
}

std::vector<Edge> missing_edges(const Rows& neighbors) {
    std::vector<Edge> edges;
    for (int v = 0; v < std::ssize(neighbors); ++v) {
        const auto around = neighbors[v];
        auto next = around.begin();
        for (int u = 0; u < v; ++u) {
            if (next != around.end() && *next == u) {
                ++next;
            } else {
                edges.push_back({u, v});
            }
        }
    }
    return edges;
}

Shape graph_shape(double vertices, double edges, double choices) {
    return {vertices, choices, edges, 2 * edges, edges > 0 ? 2.0 : 0.0};
}

Estimate edges_as_groups(const Shape& graph) {
    return {.target = {graph.items, 2, graph.groups + graph.items, graph.entries + graph.items, 2},
            .ratio = same_ratio()};
}

Estimate complement_estimate(const Shape& graph, double edges) {
    const double pairs = graph.items * (graph.items - 1) / 2;
    return {.target = graph_shape(graph.items, pairs - edges, graph.choices),
            .ratio = same_ratio()};
}

Refusal complement_refusal(const Shape& graph) {
    const double edges = complement_estimate(graph, graph.groups).target.groups;
    if (edges <= 1e7) return std::nullopt;
    return "the complement would have " + count_text(edges) + " edges";
}

RatioMap stretched_ratio(Sense sense, long double base, long double slope) {
    return [=](Guarantee guarantee) -> std::optional<Guarantee> {
        long double ratio = base + (slope * guarantee.ratio);
        if (2 * ratio != std::floor(2 * ratio))
            ratio *= sense == Sense::minimize ? 1 + 1e-15L : 1 - 1e-15L;
        if (!std::isfinite(ratio) || ratio <= 0) return std::nullopt;
        guarantee.ratio = static_cast<double>(ratio);
        return guarantee;
    };
}

}  // namespace reductio::gadgets
