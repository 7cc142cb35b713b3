#pragma once

#include <vector>

#include "reductio/internal/encoding.hpp"
#include "reductio/sat/formula.hpp"

namespace reductio::internal {

/// One binary a variable, and one for each clause that pays its weight if its literals are all
/// equal. Negating every variable changes no clause, so the one that occurs most is false. Clauses
/// that no assignment changes, or that weigh nothing, get no binary. The ideal is `base` plus the
/// weight of the clauses that can have unequal literals.
Encoding not_all_equal_program(const Formula& formula, const std::vector<Value>& weights,
                               Value base);

Estimate not_all_equal_program_estimate(const Shape& source);

}  // namespace reductio::internal
