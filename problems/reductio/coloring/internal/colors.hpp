#pragma once

#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"
#include "reductio/kernels/cliques/clique_search.hpp"

namespace reductio::internal {

/// Renames the colours to `0, 1, ...` as they first appear, and returns how many there are.
int compact_colors(Assignment& colors);

/// Gives each vertex of `order` in turn the least colour that no neighbour has. A vertex without a
/// colour has -1. Linear time.
void first_fit(const Rows& neighbors, const std::vector<int>& order, Assignment& colors);

/// Brelaz's DSATUR, which is exact on bipartite graphs, in O(m log n) time. If it is stopped, first
/// fit does the rest.
Assignment saturation_coloring(const Rows& neighbors, const Control& control);

/// A large clique, found in about this much work beside a few passes over the graph.
FoundClique large_clique(const Rows& neighbors, const Control& control, double work);

}  // namespace reductio::internal
