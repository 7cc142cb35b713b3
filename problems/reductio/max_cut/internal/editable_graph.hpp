#pragma once

#include <cstddef>
#include <vector>

#include "reductio/max_cut/max_cut.hpp"

namespace reductio::internal {

/// A simple weighted graph in which an edge is found, added or removed in constant expected time.
/// Edge `e` has the arcs `2e`, which leaves its `u`, and `2e + 1`. Memory is 40 to 48 bytes an
/// edge.
class EditableGraph {
public:
    static constexpr int none = -1;

    /// Multiplies the weights of `simple`, which has fewer than 2^30 edges, by `scale`.
    EditableGraph(const MaxCut& simple, Value scale);

    [[nodiscard]] int degree(int vertex) const { return vertices_[vertex].degree; }
    /// The sum of the absolute weights at a vertex.
    [[nodiscard]] Value strength(int vertex) const { return vertices_[vertex].strength; }
    /// The arcs of a vertex form a list that ends in `none`, the newest first.
    [[nodiscard]] int first_arc(int vertex) const { return vertices_[vertex].first; }
    [[nodiscard]] int next_arc(int arc) const { return links_[arc].next; }
    [[nodiscard]] int head(int arc) const { return tail(arc ^ 1); }
    [[nodiscard]] Value weight(int arc) const { return edges_[arc / 2].weight; }

    /// An arc that carries at least half the strength of `vertex`, or `none`.
    int dominating_arc(int vertex);

    void remove(int arc);

    /// Adds `weight` to the edge between two distinct vertices. An edge of weight zero is absent.
    /// There must never be more edges than at the start.
    void add(int u, int v, Value weight);

    /// The edges that are present, in no particular order.
    [[nodiscard]] std::vector<Edge> release() &&;

private:
    struct Vertex {
        int first = none;
        int degree = 0;
        Value strength = 0;
        /// No edge at the vertex is heavier. It spares most scans for a dominating arc.
        Value ceiling = 0;
    };
    struct Link {
        int previous;
        int next;
    };

    [[nodiscard]] int tail(int arc) const {
        return arc % 2 == 0 ? edges_[arc / 2].u : edges_[arc / 2].v;
    }
    void attach(int edge);
    /// The cell of the index that holds the edge with ends `u < v`, or the empty one where it goes.
    int& cell(int u, int v);
    void rebuild_index();

    std::vector<Vertex> vertices_;
    std::vector<Edge> edges_;
    std::vector<Link> links_;
    std::vector<int> unused_;
    /// Edges by their ends, with linear probing. Removal leaves a stale cell, which look-ups pass
    /// over, and the index is rebuilt when it fills.
    std::vector<int> index_;
    std::size_t filled_ = 0;
};

}  // namespace reductio::internal
