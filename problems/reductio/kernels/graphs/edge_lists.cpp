#include "reductio/kernels/graphs/edge_lists.hpp"

#include <utility>

#include "reductio/kernels/graphs/parity_forest.hpp"

namespace reductio::internal {

Shape shape_by_vertices(double vertices, double edges, double choices) {
    return {vertices, choices, edges, 2 * edges, edges > 0 ? 2.0 : 0.0};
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

std::vector<GraphPart> graph_parts(const UnweightedGraph& graph) {
    const Rows& neighbors = graph.neighbors();
    const auto vertices = static_cast<int>(neighbors.size());
    ParityForest forest{neighbors.size()};
    for (const Edge& edge : graph.edges()) forest.join(edge.u, edge.v, false);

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
    for (const auto& [u, v, weight] : graph.edges()) {
        parts[part_of[u]].edges.push_back({places[u], places[v], weight});
    }
    return parts;
}

}  // namespace reductio::internal
