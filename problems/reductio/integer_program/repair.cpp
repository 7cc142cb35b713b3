#include "reductio/integer_program/repair.hpp"

#include <cmath>
#include <utility>

#include "reductio/integer_program/mip.hpp"

namespace reductio {
namespace {

template <class Variable, class Number>
bool is_hinted(const Variable& x, Number value) {
    if constexpr (std::is_floating_point_v<Number>) {
        if (!x.whole || value != std::trunc(value)) return false;
    }
    return x.lower <= value && value <= x.upper;
}

template <class Solver, class Number>
auto search_near(const typename Solver::Problem& program, const std::vector<Number>& hint,
                 const Control& control) {
    auto variables = program.variables();
    auto constraints = program.constraints();
    if (hint.size() != variables.size())
        throw InvalidSolution{"a hint has one value for each variable"};
    for (std::size_t i = 0; i < hint.size(); ++i) {
        if (is_hinted(variables[i], hint[i])) variables[i].lower = variables[i].upper = hint[i];
    }
    auto kept = Solver{}.run({std::move(variables), constraints}, {control.part(0.2)}).solution;
    if (kept) return kept;

    variables = program.variables();
    for (int i = 0; std::cmp_less(i, hint.size()); ++i) {
        const auto x = variables[i];
        const bool hinted = is_hinted(x, hint[i]);
        variables[i].cost =
            hinted ? (hint[i] == x.lower ? 1 : 0) - (hint[i] == x.upper ? 1 : 0) : 0;
        if (!hinted || hint[i] == x.lower || hint[i] == x.upper) continue;
        const auto distance = static_cast<int>(variables.size());
        variables.push_back({0, x.upper - x.lower, 1});
        constraints.push_back(
            {{{i, 1}, {distance, -1}}, IntegerProgram::Relation::at_most, hint[i]});
        constraints.push_back(
            {{{i, 1}, {distance, 1}}, IntegerProgram::Relation::at_least, hint[i]});
    }
    return Solver{}
        .run({std::move(variables), std::move(constraints)}, {control.part(0.5)})
        .solution;
}

}  // namespace

std::optional<IntegerProgram::Solution> repair(const IntegerProgram& program,
                                               const IntegerProgram::Solution& hint,
                                               const Control& control) {
    auto near = search_near<Mip>(program, hint, control);
    if (near) near->resize(hint.size());
    return near;
}

std::optional<MixedProgram::Solution> repair(const MixedProgram& program,
                                             const MixedProgram::Solution& hint,
                                             const Control& control) {
    auto near = search_near<MixedMip>(program, hint.values, control);
    if (near) near->values.resize(hint.values.size());
    return near;
}

}  // namespace reductio
