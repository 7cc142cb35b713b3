#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

/// The graph that each built-in problem on a graph derives from, as yours may: vertices numbered
/// from 0 and a list of edges, with loops and repeats. A directed problem calls them its `arcs()`,
/// from `u` to `v`. Immutable; copies share the edges.
class Multigraph {
public:
    /// Throws `InvalidInstance` for an end that is no vertex, and for 2^30 vertices or edges.
    Multigraph(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] std::size_t vertex_count() const noexcept { return vertex_count_; }
    /// In the order given.
    [[nodiscard]] const std::vector<Edge>& edges() const noexcept { return *edges_; }
    /// The places in `edges()` of those at each vertex, but for loops. Linear time.
    [[nodiscard]] Rows incidence() const;

    bool operator==(const Multigraph& other) const {
        return vertex_count_ == other.vertex_count_ && edges() == other.edges();
    }

protected:
    /// The same edges, each of weight 1.
    [[nodiscard]] static std::vector<Edge> unweighted(std::vector<Edge> edges);

    /// Throws `Overflow` if the absolute weights add up to more than `max_total`.
    void check_total_weight() const;
    /// Throws `InvalidInstance` for a negative weight, and `Overflow` for one above `max_total`.
    void check_each_weight() const;

    /// Of the edges with a 1. Throws `InvalidSolution` unless each has a 0 or a 1.
    [[nodiscard]] Value weight_of(const Assignment& taken) const;

    /// For a solution that gives each edge one of `choices`. The edges at a vertex are a group.
    /// Linear time.
    [[nodiscard]] Shape shape_by_edges(double choices = 2) const;
    /// For a solution that gives each vertex one of `choices`. Each edge is a group.
    [[nodiscard]] Shape shape_by_vertices(std::size_t choices = 2) const;

private:
    std::size_t vertex_count_;
    std::shared_ptr<const std::vector<Edge>> edges_;
};

/// A graph in which it only matters who is next to whom. Each of its edges weighs 1.
class UnweightedGraph : public Multigraph {
public:
    /// Nearly linear time.
    UnweightedGraph(std::size_t vertex_count, std::vector<Edge> edges);

    /// Of each vertex, ascending and without itself.
    [[nodiscard]] const Rows& neighbors() const noexcept { return *neighbors_; }

protected:
    /// As `shape_by_vertices`, but loops and repeats are no groups.
    [[nodiscard]] Shape shape_by_neighbors(std::size_t choices = 2) const;

private:
    std::shared_ptr<const Rows> neighbors_;
};

}  // namespace reductio
