#pragma once

#include <algorithm>
#include <span>

#include "reductio/sat/sat.hpp"

namespace reductio::internal {

/// Whether a clause has both a true and a false literal.
inline bool not_all_equal(std::span<const int> clause, const Assignment& truth) {
    return std::ranges::any_of(
        clause, [&](int literal) { return holds(literal, truth) != holds(clause[0], truth); });
}

/// Whether an ascending clause holds a literal beside its negation, and so is always satisfied.
inline bool is_tautology(std::span<const int> clause) {
    return std::ranges::any_of(clause, [&](int literal) {
        return literal < 0 && std::ranges::binary_search(clause, -literal);
    });
}

/// For the verifier: an instance with at most `widest` literals a clause.
MaxNaeSat generate_max_nae_sat(Generator& generator, int widest);

}  // namespace reductio::internal
