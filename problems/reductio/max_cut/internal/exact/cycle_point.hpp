#pragma once

#include <cstdint>
#include <vector>

namespace reductio::internal::exact {

/// A cut takes an even number of a cycle's edges. So if an odd number of them are marked, it leaves
/// out a marked edge or takes an unmarked one: with `x` for the share of an edge that is cut, the
/// terms `1 - x` of the marked edges and `x` of the others add up to at least 1.
struct OddCycle {
    /// Twice an edge, plus one if it is marked. Sorted.
    std::vector<int> terms;
    /// Its Lagrange multiplier in the unit of the weights, which is never negative.
    double multiplier = 0;
};

/// What a subproblem allows the share of one edge to be: 0 to 1, or one of them alone.
struct Range {
    std::int8_t least = 0;
    std::int8_t most = 1;

    [[nodiscard]] bool free() const { return least != most; }
};

/// A primal and a dual solution of the cycle relaxation, neither of which need be accurate.
struct CyclePoint {
    std::vector<Range> ranges{};
    std::vector<double> shares{};
    /// Sorted by their terms.
    std::vector<OddCycle> cycles{};
};

}  // namespace reductio::internal::exact
