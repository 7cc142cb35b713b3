#pragma once

#include <memory>

#include "reductio/max_cut/internal/exact/tree.hpp"

namespace reductio::internal::exact {

/// All cuts of `graph`, to be bounded by the linear program of its odd cycles and divided by
/// deciding one edge. Memory is linear in the graph, which must outlive the search.
std::unique_ptr<Subproblem> cycle_root(const WeightedGraph& graph);

}  // namespace reductio::internal::exact
