#include "reductio/integer_program/mixed_program.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/integer_program/internal/decimals.hpp"

namespace reductio {
namespace {

using internal::exactly;

constexpr double as_infinite = 1e20;

void expect_finite(double number, const std::string& what) {
    if (!(std::abs(number) < as_infinite))
        throw InvalidInstance{what + " is not a number below 1e20 in size"};
}

void settle_bounds(MixedProgram::Variable& x, const std::string& name) {
    if (x.lower <= -as_infinite) x.lower = -MixedProgram::infinity;
    if (x.upper >= as_infinite) x.upper = MixedProgram::infinity;
    if (x.whole) {
        x.lower = std::ceil(x.lower) + 0.0;
        x.upper = std::floor(x.upper);
    }
    if (!(x.lower <= x.upper) || x.lower >= as_infinite || x.upper <= -as_infinite)
        throw InvalidInstance{name + " has no value between its bounds"};
    expect_finite(x.cost, "the cost of " + name);
}

void settle_terms(std::vector<MixedProgram::Term>& terms, std::size_t variables,
                  const std::string& name) {
    std::ranges::stable_sort(terms, {}, &MixedProgram::Term::variable);
    for (std::size_t i = 0; i < terms.size(); ++i) {
        auto& [variable, coefficient] = terms[i];
        if (variable < 0 || std::cmp_greater_equal(variable, variables))
            throw InvalidInstance{name + " names variable " + std::to_string(variable) +
                                  ", but there are " + std::to_string(variables)};
        if (!(std::abs(coefficient) < as_infinite))
            expect_finite(coefficient, "a coefficient of " + name);
        if (i > 0 && terms[i - 1].variable == variable)
            coefficient =
                (exactly(coefficient) + exactly(std::exchange(terms[i - 1].coefficient, 0))).real();
    }
    std::erase_if(terms, [](const MixedProgram::Term& term) { return term.coefficient == 0; });
}

void check_point(const MixedProgram& program, const MixedProgram::Solution& solution) {
    const std::size_t count = program.variables().size();
    if (solution.values.size() != count)
        throw InvalidSolution{"there are " + std::to_string(solution.values.size()) +
                              " values for " + std::to_string(count) + " variables"};
    for (std::size_t i = 0; i < count; ++i) {
        if (!(std::abs(solution.values[i]) < 1e100))
            throw InvalidSolution{"variable " + std::to_string(i) + " has no finite value"};
    }
    if (!solution.ray.empty() && !internal::is_ray(program, solution.ray))
        throw InvalidSolution{"the ray leaves the constraints, or does not lower the cost"};
}

}  // namespace

std::string MixedProgram::Solution::to_cpp() const { return cpp_text("", values, ray); }
std::string MixedProgram::Term::to_cpp() const { return cpp_text("", variable, coefficient); }

std::string MixedProgram::Variable::to_cpp() const {
    return cpp_text("", std::max(lower, -as_infinite), std::min(upper, as_infinite), cost, whole);
}

std::string MixedProgram::Constraint::to_cpp() const {
    constexpr std::array words{"at_most, ", "equal, ", "at_least, "};
    return '{' + detail::literal(terms) +
           ", MixedProgram::Relation::" + words.at(static_cast<std::size_t>(relation)) +
           detail::literal(limit) + '}';
}

MixedProgram::MixedProgram(std::vector<Variable> variables, std::vector<Constraint> constraints,
                           double constant, ProgramNames names) {
    constexpr std::size_t most = std::numeric_limits<int>::max() / 2;
    if (variables.size() > most || constraints.size() > most)
        throw InvalidInstance{"there are more than 2^30 variables or constraints"};
    expect_finite(constant, "the constant");
    Shape shape{static_cast<double>(variables.size()), 2, static_cast<double>(constraints.size())};
    for (std::size_t i = 0; i < variables.size(); ++i)
        settle_bounds(variables[i], "variable " + std::to_string(i));
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        const std::string own = "constraint " + std::to_string(i);
        settle_terms(constraints[i].terms, variables.size(), own);
        expect_finite(constraints[i].limit, "the limit of " + own);
        shape.entries += static_cast<double>(constraints[i].terms.size());
        shape.widest = std::max(shape.widest, static_cast<double>(constraints[i].terms.size()));
    }
    data_ = std::make_shared<const Data>(
        Data{std::move(variables), std::move(constraints), constant, shape, std::move(names)});
}

double MixedProgram::evaluate(const Solution& solution) const {
    check_point(*this, solution);
    if (!solution.ray.empty()) return -infinity;
    reading::Exact cost = exactly(constant());
    for (std::size_t i = 0; const double value : solution.values) {
        const double price = variables()[i++].cost;
        if (value != 0 && price != 0) cost = cost + (exactly(price) * exactly(value));
    }
    return cost.real();
}

bool MixedProgram::feasible(const Solution& solution) const {
    check_point(*this, solution);
    const auto [by_bounds, by_rows] = violated(solution.values);
    return by_bounds.empty() && by_rows.empty();
}

std::pair<std::vector<int>, std::vector<int>> MixedProgram::violated(
    const std::vector<double>& values) const {
    std::pair<std::vector<int>, std::vector<int>> places;
    for (int i = 0; const auto& [lower, upper, cost, whole] : variables()) {
        const double value = values.at(i);
        const bool within = value >= lower - margin && value <= upper + margin;
        if (!within || (whole && value != std::trunc(value))) places.first.push_back(i);
        ++i;
    }
    for (int i = 0; const auto& [terms, relation, limit] : constraints()) {
        long double excess = -limit;
        for (const auto [variable, coefficient] : terms)
            excess += static_cast<long double>(coefficient) * values[variable];
        if (std::abs(excess) > margin &&
            relation != (excess < 0 ? Relation::at_most : Relation::at_least))
            places.second.push_back(i);
        ++i;
    }
    return places;
}

std::string MixedProgram::to_cpp() const {
    return cpp_text("MixedProgram", variables(), constraints(), constant());
}

}  // namespace reductio
