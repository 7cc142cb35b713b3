#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/space.hpp"

namespace reductio::internal {

/// A simple undirected graph in compressed rows. Each edge fills one slot at each of its ends, and
/// a row is sorted by neighbour. Absolute weights add up to `max_total` at most.
struct WeightedGraph {
    /// The slots of vertex `v` are `offsets[v] .. offsets[v + 1] - 1`.
    std::vector<std::size_t> offsets{0};
    std::vector<int> neighbors{};
    std::vector<Value> weights{};

    /// From a range of `{u, v, weight}`. Parallel edges add up; loops and edges that then weigh
    /// nothing are left out.
    template <class Edges>
    static WeightedGraph from_edges(std::size_t vertices, const Edges& edges) {
        WeightedGraph graph;
        graph.offsets.assign(vertices + 1, 0);
        for (const auto& [u, v, weight] : edges) {
            ++graph.offsets[u];
            ++graph.offsets[v];
        }
        graph.allocate();
        for (const auto& [u, v, weight] : edges) {
            graph.prepend(v, u, weight);
            graph.prepend(u, v, weight);
        }
        graph.simplify();
        return graph;
    }

    [[nodiscard]] int size() const { return static_cast<int>(offsets.size() - 1); }
    [[nodiscard]] std::size_t slots() const { return neighbors.size(); }
    [[nodiscard]] std::size_t degree(int v) const { return offsets[v + 1] - offsets[v]; }
    [[nodiscard]] std::span<const int> around(int v) const {
        return std::span{neighbors}.subspan(offsets[v], degree(v));
    }

    /// The slot at `u` of its edge to `v`, which must exist. Logarithmic in the degree.
    [[nodiscard]] std::size_t slot(int u, int v) const;

    /// The slots whose ends are numbered so far apart that a pass which keeps `bytes` for each
    /// vertex misses the cache at them. For estimates of time. Linear time.
    [[nodiscard]] double distant_slots(std::size_t bytes) const;

    [[nodiscard]] Value total_weight() const;
    /// The weight of the positive edges, which no cut exceeds.
    [[nodiscard]] Value positive_weight() const;
    [[nodiscard]] Value cut(const Assignment& sides) const;

private:
    void allocate();
    void prepend(int from, int to, Value weight) {
        const std::size_t place = --offsets[from];
        neighbors[place] = to;
        weights[place] = weight;
    }
    void simplify();
};

}  // namespace reductio::internal
