#pragma once

#include <vector>

#include "reductio/integer_program/internal/row_sum.hpp"
#include "reductio/integer_program/internal/standing.hpp"

/// The parts of a program in the terms of the linear kernel.
namespace reductio::internal::integer {

inline IntegerRow row_of(const Constraint& constraint) {
    const Value sign = signs_of(constraint.relation).front();
    IntegerRow row{{}, sign * constraint.limit, constraint.relation == Relation::equal};
    row.terms.reserve(constraint.terms.size());
    for (const auto [i, factor] : constraint.terms) row.terms.push_back({i, sign * factor});
    return row;
}

inline std::vector<IntegerColumn> columns_of(const IntegerProgram& program) {
    std::vector<IntegerColumn> columns;
    columns.reserve(program.variables().size());
    for (const auto& [lower, upper, cost] : program.variables()) columns.push_back({lower, upper});
    return columns;
}

inline IntegerRow costs_of(const IntegerProgram& program) {
    IntegerRow costs;
    for (int i = 0; const Variable& variable : program.variables()) {
        if (variable.cost != 0) costs.terms.push_back({i, variable.cost});
        ++i;
    }
    return costs;
}

}  // namespace reductio::internal::integer
