#pragma once

#include <span>

#include "reductio/catalog/prover.hpp"
#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {

/// The most vertices in one block of a factor. Its file then has two million numbers.
inline constexpr int largest_block = 2048;

/// Bounds the weight that a split into `sides` parts, and adds the `factor` and `exponent` that
/// show it to `evidence`. They are the rounded Cholesky factors of the SDP's dual, on clusters if
/// the graph is large. `names` has the number by which the file calls each vertex.
Wide add_factor(const WeightedGraph& graph, int sides, std::span<const Value> names,
                const Control& control, Evidence& evidence);

}  // namespace reductio::internal
