#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace reductio::internal::exact {

/// Twice a vertex, plus one for its opposite side.
using Literal = std::uint16_t;

/// With sides as +1 and -1, an odd number of literals never adds up to zero, so the square of their
/// sum is at least 1. Three literals give a triangle inequality, five a pentagonal one and seven a
/// heptagonal one. A literal may repeat.
struct Hypermetric {
    static constexpr int longest = 9;

    std::uint16_t size = 0;
    /// The unused ones are zero.
    std::array<Literal, longest> literals{};
    /// Its Lagrange multiplier, which is never negative.
    float multiplier = 0;

    [[nodiscard]] std::span<const Literal> used() const { return {literals.data(), size}; }

    /// Cancels opposite literals, sorts the rest and makes the first positive. Returns false if
    /// what is left holds for all unit vectors.
    bool normalize();
};

/// Sorts normalised inequalities, the shortest first, and adds up the multipliers of equal ones.
void merge_equal(std::vector<Hypermetric>& inequalities);

}  // namespace reductio::internal::exact
