#pragma once

#include <span>

#include "reductio/core/control.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {

/// Estimates the least `shift` for which the graph's weight matrix plus the diagonal
/// `diagonal + shift * scale` is positive semidefinite, in `steps` Lanczos steps of O(edges) each.
/// The estimate errs on the low side and proves nothing. All of `scale` must be positive.
double estimate_shift(const WeightedGraph& graph, std::span<const double> diagonal,
                      std::span<const double> scale, int steps, const Control& control);

}  // namespace reductio::internal
