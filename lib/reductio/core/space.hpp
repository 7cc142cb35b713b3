#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "reductio/core/value.hpp"

namespace reductio {

/// For each item (job, vertex, variable) its choice (machine, side, truth), counted from 0.
using Assignment = std::vector<int>;

/// The candidate solutions of an instance, as the numbers of a mixed-radix system. Brute force and
/// the verifier count through it. Candidates may be infeasible, but no solution may be missing.
template <class Solution>
struct Space {
    /// Digit `i` runs from 0 to `radices[i] - 1`. Each radix is at least 1.
    std::vector<Value> radices;
    std::function<Solution(std::span<const Value> digits)> decode;
};

/// Every way to give each of `items` one of `choices`.
[[nodiscard]] Space<Assignment> assignments(std::size_t items, int choices);

/// Every subset of `items`, as one flag an item.
[[nodiscard]] Space<std::vector<bool>> subsets(std::size_t items);

/// Every order of `0 .. items - 1`.
[[nodiscard]] Space<std::vector<int>> permutations(std::size_t items);

/// Throws `InvalidSolution` unless `assignment` is one of `assignments(items, choices)`.
void check_assignment(const Assignment& assignment, std::size_t items, int choices);

}  // namespace reductio
