#include "reductio/core/multigraph.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <span>
#include <string>
#include <utility>

namespace reductio {
namespace {

/// For each vertex, the distinct values of `entry(edge, other end)` over its edges but loops.
template <class Entry>
Rows gather_at_ends(std::size_t vertices, const std::vector<Edge>& edges, const Entry& entry) {
    std::vector<unsigned> next(vertices + 1);
    for (const Edge& edge : edges) {
        if (edge.u == edge.v) continue;
        ++next[edge.u + 1];
        ++next[edge.v + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<int> entries(next.back());
    for (int e = 0; e < std::ssize(edges); ++e) {
        const auto [u, v, weight] = edges[e];
        if (u == v) continue;
        entries[next[u]++] = entry(e, v);
        entries[next[v]++] = entry(e, u);
    }
    Rows rows;
    rows.reserve(vertices, entries.size());
    for (std::size_t v = 0; v < vertices; ++v) {
        const std::span row{entries.begin() + (v == 0 ? 0 : next[v - 1]),
                            entries.begin() + next[v]};
        if (!std::ranges::is_sorted(row)) std::ranges::sort(row);
        rows.push_back(std::span{row.begin(), std::unique(row.begin(), row.end())});
    }
    return rows;
}

Shape pairs_over(std::size_t vertices, std::size_t pairs, std::size_t choices) {
    const auto groups = static_cast<double>(pairs);
    return {static_cast<double>(vertices), static_cast<double>(std::max<std::size_t>(choices, 1)),
            groups, 2 * groups, pairs > 0 ? 2.0 : 0.0};
}

}  // namespace

Multigraph::Multigraph(std::size_t vertex_count, std::vector<Edge> edges)
    : vertex_count_{vertex_count} {
    // LEMON numbers both directions of every edge with an int.
    if (std::max(vertex_count, edges.size()) > std::numeric_limits<int>::max() / 2) {
        throw InvalidInstance{"the graph must have fewer than 2^30 vertices and edges"};
    }
    for (const Edge& edge : edges) {
        if (std::min(edge.u, edge.v) < 0 ||
            std::cmp_greater_equal(std::max(edge.u, edge.v), vertex_count)) {
            throw InvalidInstance{"the edge " + edge.to_cpp() + " has an end outside the " +
                                  std::to_string(vertex_count) + " vertices"};
        }
    }
    edges_ = std::make_shared<const std::vector<Edge>>(std::move(edges));
}

Rows Multigraph::incidence() const {
    return gather_at_ends(vertex_count_, edges(), [](int edge, int /*other*/) { return edge; });
}

std::vector<Edge> Multigraph::unweighted(std::vector<Edge> edges) {
    for (Edge& edge : edges) edge.weight = 1;
    return edges;
}

void Multigraph::check_total_weight() const {
    Value total = 0;
    for (const Edge& edge : edges()) {
        total = checked_add(total, checked_multiply(edge.weight, edge.weight < 0 ? -1 : 1));
    }
}

void Multigraph::check_each_weight() const {
    for (const Edge& edge : edges()) {
        if (edge.weight < 0) {
            throw InvalidInstance{"the edge " + edge.to_cpp() + " has a negative weight"};
        }
        if (edge.weight > max_total) {
            throw Overflow{"the edge " + edge.to_cpp() + " would overflow: it weighs over 2^61"};
        }
    }
}

Value Multigraph::weight_of(const Assignment& taken) const {
    check_assignment(taken, edges().size(), 2);
    Value total = 0;
    for (std::size_t e = 0; e < taken.size(); ++e) total += taken[e] * edges()[e].weight;
    return total;
}

Shape Multigraph::shape_by_edges(double choices) const {
    std::vector<int> degrees(vertex_count_);
    int widest = 0;
    for (const Edge& edge : edges()) {
        for (const int end : {edge.u, edge.v}) widest = std::max(widest, ++degrees[end]);
    }
    const auto items = static_cast<double>(edges().size());
    return {items, choices, static_cast<double>(vertex_count_), 2 * items,
            static_cast<double>(widest)};
}

Shape Multigraph::shape_by_vertices(std::size_t choices) const {
    return pairs_over(vertex_count_, edges().size(), choices);
}

UnweightedGraph::UnweightedGraph(std::size_t vertex_count, std::vector<Edge> edges)
    : Multigraph{vertex_count, unweighted(std::move(edges))},
      neighbors_{std::make_shared<const Rows>(gather_at_ends(
          vertex_count, this->edges(), [](int /*edge*/, int other) { return other; }))} {}

Shape UnweightedGraph::shape_by_neighbors(std::size_t choices) const {
    return pairs_over(vertex_count(), neighbors().entries().size() / 2, choices);
}

}  // namespace reductio
