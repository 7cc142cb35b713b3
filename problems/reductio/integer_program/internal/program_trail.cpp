#include "reductio/integer_program/internal/program_trail.hpp"

#include <cstdlib>
#include <utility>

namespace reductio::internal::integer {

BoundTrail trail_of(const IntegerProgram& program, const Standing& standing, const Control& control,
                    std::span<const IntegerColumn> columns) {
    const auto cap = static_cast<int>(program.variables().size());
    std::vector<Value> least;
    std::vector<Term> costs{{cap, -1}};
    for (int index = 0; const auto& [lower, upper, cost] : program.variables()) {
        least.insert(least.end(), {lower, -upper});
        if (cost != 0) costs.push_back({index, cost});
        ++index;
    }
    const Standing widest{program};
    least.insert(least.end(), {widest.bound, 1 - widest.cost});
    BoundTrail trail{std::move(least)};
    trail.assume(at_most(cap, standing.cost - 1));

    std::vector<BoundTrail::Term> row;
    const auto add = [&](const std::vector<Term>& terms, Value sign, Value limit) {
        row.clear();
        for (const auto [variable, coefficient] : terms) {
            row.push_back({2 * variable + (sign * coefficient < 0 ? 1 : 0), std::abs(coefficient)});
            // Rounding a value down raises a negative term by less than its coefficient.
            if (std::cmp_less(variable, columns.size()) && columns[variable].continuous &&
                sign * coefficient < 0)
                limit -= coefficient;
        }
        trail.add_row(row, sign * limit);
    };
    add(costs, 1, 0);
    // With the cap passed on to the variables, many rows always hold and are never stored.
    if (!trail.propagate()) trail.refute();
    Allowance allowance{control};
    for (const auto& [terms, relation, limit] : program.constraints()) {
        if (!allowance.spend(50 + 20 * static_cast<double>(terms.size()))) break;
        for (const Value sign : signs_of(relation)) add(terms, sign, limit);
    }
    return trail;
}

}  // namespace reductio::internal::integer
