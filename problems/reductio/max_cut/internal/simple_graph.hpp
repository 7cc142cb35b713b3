#pragma once

#include <optional>

#include "reductio/kernels/graphs/weighted_graph.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio::internal {

/// The graph with the same cuts that has no loop, parallel edge or edge of weight zero. Its edges
/// have `u < v` and are sorted. A graph in that form comes back as it is, with its edges shared.
/// Linear time, apart from sorting each vertex's edges.
MaxCut simple_graph(const MaxCut& graph);

/// About how long it takes to index or traverse a graph with so many edges. Beyond the caches, each
/// edge takes several times as long.
double traversal_seconds(double edges);

/// The total of the positive weights, which no cut exceeds.
Value positive_weight(const MaxCut& graph);

Value absolute_weight(const MaxCut& graph);

/// A positive number that divides the weight of every cut.
Value cut_divisor(const WeightedGraph& graph);

/// Gives each vertex in turn the side that suits its earlier neighbours. `simple` comes from
/// `simple_graph`. Linear time.
Assignment greedy_cut(const MaxCut& simple);

/// `other` if it is there and no lighter, or else `cut`.
Assignment better_cut(const MaxCut& graph, Assignment cut, const std::optional<Assignment>& other);

}  // namespace reductio::internal
