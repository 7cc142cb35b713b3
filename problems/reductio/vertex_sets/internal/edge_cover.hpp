#pragma once

#include "reductio/core/control.hpp"
#include "reductio/core/rows.hpp"

namespace reductio::internal {

/// Cliques that hold every edge between them, largest first. Most are grown greedily from an edge
/// that had none. There are no more cliques than edges, and no more than `most_entries_per_end`
/// entries for each end of an edge. Once the work or the time runs out, the other edges stand
/// alone.
Rows cover_edges_by_cliques(const Rows& neighbors, const Control& control);

inline constexpr double most_entries_per_end = 3;

}  // namespace reductio::internal
