#include "reductio/reductions/sat/max_nae_sat_to_integer_program.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/sat/internal/clauses.hpp"

namespace reductio {

Estimate MaxNaeSatToIntegerProgram::estimate(const Shape& source) const {
    return {.target = {source.items + source.groups, 2, 2 * source.groups,
                       2 * (source.entries + source.groups), source.widest + 1}};
}

Reduced<MaxNaeSat, IntegerProgram> MaxNaeSatToIntegerProgram::apply(const Source& source) const {
    using Relation = IntegerProgram::Relation;
    const Formula& formula = source.formula();
    const std::vector<Value>& weights = source.weights();
    const std::size_t count = formula.variable_count();
    std::vector<IntegerProgram::Variable> variables(count);
    std::vector<IntegerProgram::Constraint> rows;
    std::vector<std::size_t> occurrences(count);
    Rows open;
    Value ideal = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const auto clause = formula.clauses()[i];
        if (clause.size() < 2 || weights[i] == 0) continue;
        ideal += weights[i];
        if (internal::is_tautology(clause)) continue;
        // Unless it pays, the clause has a true literal, and so has its negation.
        for (const int sign : {1, -1}) {
            IntegerProgram::Constraint row{
                {{static_cast<int>(variables.size()), 1}}, Relation::at_least, 1};
            for (const int literal : clause) {
                row.terms.push_back({variable_of(literal), sign * literal > 0 ? 1 : -1});
                row.limit -= sign * literal > 0 ? 0 : 1;
                ++occurrences[variable_of(literal)];
            }
            rows.push_back(std::move(row));
        }
        variables.push_back({0, 1, weights[i]});
        open.push_back(clause);
    }
    const auto anchor = std::ranges::max_element(occurrences) - occurrences.begin();
    if (count > 0) variables[anchor].upper = 0;

    auto lift = [count](const IntegerProgram::Solution& values) {
        return Assignment(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(count));
    };
    auto embed = [anchor, open = std::move(open)](const Assignment& truth) {
        IntegerProgram::Solution values;
        for (const int value : truth) values.push_back(value ^ truth[anchor]);
        for (const auto clause : open) {
            values.push_back(internal::not_all_equal(clause, truth) ? 0 : 1);
        }
        return values;
    };
    return {IntegerProgram{std::move(variables), std::move(rows)},
            Affine{.offset = ideal, .lifted = Fit::no_worse}, std::move(lift), std::move(embed)};
}

}  // namespace reductio
