#pragma once

#include <optional>
#include <vector>

#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {

/// The vertices in an order of elimination that keeps a Cholesky factor sparse, by approximate
/// minimum degree. That search cannot be interrupted, so it is not begun, and nothing is returned,
/// where it looks like taking more than `seconds`.
std::optional<std::vector<int>> fill_order(const WeightedGraph& graph, double seconds);

}  // namespace reductio::internal
