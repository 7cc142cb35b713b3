#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

/// For instances that are lists of edges.
namespace reductio::internal {

/// Throws `InvalidInstance` for an end that is no vertex, and for 2^30 vertices or edges.
void check_ends(std::size_t vertices, const std::vector<Edge>& edges);

/// Throws `Overflow` if the absolute weights add up to more than `max_total`.
void check_weights(const std::vector<Edge>& edges);

/// For a solution that gives each edge one of `choices`. The edges at a vertex are a group.
Shape shape_by_edges(std::size_t vertices, const std::vector<Edge>& edges, double choices);

/// For a solution that gives each vertex one of `choices`.
Shape shape_by_vertices(double vertices, double edges, double choices = 2);

/// The neighbours of each vertex, ascending, without loops and repeats. Nearly linear time.
Rows neighbors_of(std::size_t vertices, const std::vector<Edge>& edges);

/// The places in `edges` of those at each vertex. Linear time.
Rows edges_at(std::size_t vertices, const std::vector<Edge>& edges);

/// The edges between the vertices in `kept`, which ascend and are numbered anew by their places.
std::vector<Edge> edges_among(const Rows& neighbors, const std::vector<int>& kept);

/// A side for each vertex so that every edge crosses, if there is one. Nearly linear time.
std::optional<Assignment> bipartition(const Rows& neighbors);

/// Vertices that are connected, and their edges in the numbering of the part.
struct GraphPart {
    std::vector<int> vertices;
    std::vector<Edge> edges;
};

/// The connected components, or none if there are fewer than two. Vertices without neighbours
/// form one part together. Linear time.
std::vector<GraphPart> graph_parts(const Rows& neighbors, const std::vector<Edge>& edges);

}  // namespace reductio::internal
