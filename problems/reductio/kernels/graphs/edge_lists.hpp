#pragma once

#include <optional>
#include <vector>

#include "reductio/core/multigraph.hpp"

/// For instances that are lists of edges.
namespace reductio::internal {

/// For a solution that gives each vertex one of `choices`.
Shape shape_by_vertices(double vertices, double edges, double choices = 2);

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
std::vector<GraphPart> graph_parts(const UnweightedGraph& graph);

}  // namespace reductio::internal
