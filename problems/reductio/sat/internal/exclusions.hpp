#pragma once

#include <span>
#include <vector>

#include "reductio/sat/internal/cost_clauses.hpp"

namespace reductio::internal {

/// Literals of which the hard clauses let at most one hold, and a weight that each of them has.
struct Exclusion {
    /// Places in the list that was given.
    std::vector<int> members;
    Value weight = 0;
};

/// Covers the weights of distinct `literals` greedily by exclusions of two or more, as far as unit
/// propagation finds them in work linear in the clauses. No weight is used twice.
std::vector<Exclusion> find_exclusions(const CostClauses& clauses, std::span<const int> literals,
                                       std::vector<Value> weights, const Control& control);

}  // namespace reductio::internal
