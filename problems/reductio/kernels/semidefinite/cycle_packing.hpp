#pragma once

#include "reductio/core/control.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {

struct CyclePacking {
    /// Every cut falls short of the positive weight by at least this.
    Value loss = 0;
    std::size_t cycles = 0;
    /// The weight that the cycles take up: the sum of their shares times their lengths.
    Value weight = 0;
};

/// Greedily shares out the absolute weights among cycles with an odd number of positive edges,
/// short ones first. A cut crosses a cycle an even number of times, so on each of them it misses a
/// positive edge or holds a negative one, and loses that cycle's share. Exact arithmetic.
///
/// Ends after about `seconds`, estimated from a count of operations, or when stopped.
CyclePacking pack_frustrated_cycles(const WeightedGraph& graph, double seconds,
                                    const Control& control);

}  // namespace reductio::internal
