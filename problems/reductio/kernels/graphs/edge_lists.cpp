#include "reductio/kernels/graphs/edge_lists.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <span>
#include <string>
#include <utility>

#include "reductio/kernels/graphs/parity_forest.hpp"

namespace reductio::internal {
namespace {

/// For each vertex, the distinct values of `entry(edge, other end)` over its edges but loops.
template <class Entry>
Rows gather(std::size_t vertices, const std::vector<Edge>& edges, const Entry& entry) {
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

}  // namespace

void check_ends(std::size_t vertices, const std::vector<Edge>& edges) {
    if (std::max(vertices, edges.size()) > std::numeric_limits<int>::max() / 2) {
        throw InvalidInstance{"the graph must have fewer than 2^30 vertices and edges"};
    }
    for (const Edge& edge : edges) {
        if (std::min(edge.u, edge.v) < 0 ||
            std::cmp_greater_equal(std::max(edge.u, edge.v), vertices)) {
            throw InvalidInstance{"the edge " + edge.to_cpp() + " has an end outside the " +
                                  std::to_string(vertices) + " vertices"};
        }
    }
}

void check_weights(const std::vector<Edge>& edges) {
    Value total = 0;
    for (const Edge& edge : edges) {
        total = checked_add(total, checked_multiply(edge.weight, edge.weight < 0 ? -1 : 1));
    }
}

Shape shape_by_edges(std::size_t vertices, const std::vector<Edge>& edges, double choices) {
    std::vector<int> degrees(vertices);
    int widest = 0;
    for (const Edge& edge : edges) {
        for (const int end : {edge.u, edge.v}) widest = std::max(widest, ++degrees[end]);
    }
    const auto items = static_cast<double>(edges.size());
    return {items, choices, static_cast<double>(vertices), 2 * items, static_cast<double>(widest)};
}

Shape shape_by_vertices(double vertices, double edges, double choices) {
    return {vertices, choices, edges, 2 * edges, edges > 0 ? 2.0 : 0.0};
}

Rows neighbors_of(std::size_t vertices, const std::vector<Edge>& edges) {
    return gather(vertices, edges, [](int /*edge*/, int other) { return other; });
}

Rows edges_at(std::size_t vertices, const std::vector<Edge>& edges) {
    return gather(vertices, edges, [](int edge, int /*other*/) { return edge; });
}

std::vector<Edge> edges_among(const Rows& neighbors, const std::vector<int>& kept) {
    std::vector<int> places(neighbors.size(), -1);
    std::size_t ends = 0;
    for (int place = 0; place < std::ssize(kept); ++place) {
        places[kept[place]] = place;
        ends += neighbors[kept[place]].size();
    }
    std::vector<Edge> edges;
    edges.reserve(ends / 2);
    for (const int u : kept) {
        for (const int v : neighbors[u]) {
            if (v > u && places[v] >= 0) edges.push_back({places[u], places[v]});
        }
    }
    return edges;
}

std::optional<Assignment> bipartition(const Rows& neighbors) {
    // Breadth first, since an odd cycle then shows after a few rings.
    Assignment sides(neighbors.size(), -1);
    std::vector<int> reached;
    for (int root = 0; root < std::ssize(sides); ++root) {
        if (sides[root] >= 0) continue;
        sides[root] = 0;
        reached.assign(1, root);
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const int u = reached[next];
            for (const int v : neighbors[u]) {
                if (sides[v] == sides[u]) return std::nullopt;
                if (std::exchange(sides[v], 1 - sides[u]) < 0) reached.push_back(v);
            }
        }
    }
    return sides;
}

std::vector<GraphPart> graph_parts(const Rows& neighbors, const std::vector<Edge>& edges) {
    const auto vertices = static_cast<int>(neighbors.size());
    ParityForest forest{neighbors.size()};
    for (const Edge& edge : edges) forest.join(edge.u, edge.v, false);

    std::vector<GraphPart> parts;
    // The last entry stands for every lone vertex.
    std::vector<int> part_of_root(vertices + 1, -1);
    std::vector<int> part_of(vertices);
    std::vector<int> places(vertices);
    for (int v = 0; v < vertices; ++v) {
        int& part = part_of_root[neighbors[v].empty() ? vertices : forest.find(v).root];
        if (part < 0) {
            part = static_cast<int>(parts.size());
            parts.emplace_back();
        }
        part_of[v] = part;
        places[v] = static_cast<int>(parts[part].vertices.size());
        parts[part].vertices.push_back(v);
    }
    if (parts.size() < 2) return {};
    for (const auto& [u, v, weight] : edges) {
        parts[part_of[u]].edges.push_back({places[u], places[v], weight});
    }
    return parts;
}

}  // namespace reductio::internal
