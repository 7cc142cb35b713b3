#include "reductio/integer_program/integer_program.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/integer_program/internal/learning_search.hpp"
#include "reductio/integer_program/internal/random_program.hpp"

namespace reductio {
namespace {

using Variable = IntegerProgram::Variable;
using Term = IntegerProgram::Term;
using Relation = IntegerProgram::Relation;
using Constraint = IntegerProgram::Constraint;

Value magnitude(Value number) { return std::abs(checked_add(number, 0)); }

/// The largest absolute value of `coefficient` times the variable.
Value reach(Value coefficient, const Variable& variable) {
    return checked_multiply(magnitude(coefficient),
                            std::max(magnitude(variable.lower), magnitude(variable.upper)));
}

void merge_terms(std::vector<Term>& terms) {
    std::ranges::sort(terms, {}, &Term::variable);
    std::size_t kept = 0;
    for (const Term term : terms) {
        if (kept > 0 && terms[kept - 1].variable == term.variable) {
            Value& sum = terms[kept - 1].coefficient;
            sum = checked_add(sum, term.coefficient);
        } else {
            terms[kept++] = term;
        }
    }
    terms.resize(kept);
    std::erase_if(terms, [](const Term& term) { return term.coefficient == 0; });
}

void check_values(const std::vector<Variable>& variables, const std::vector<Value>& values) {
    if (values.size() != variables.size()) {
        throw InvalidSolution{"there are " + std::to_string(values.size()) + " values for " +
                              std::to_string(variables.size()) + " variables"};
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (values[i] < variables[i].lower || values[i] > variables[i].upper) {
            throw InvalidSolution{"variable " + std::to_string(i) + " is " +
                                  std::to_string(values[i]) + ", outside " +
                                  std::to_string(variables[i].lower) + " to " +
                                  std::to_string(variables[i].upper)};
        }
    }
}

}  // namespace

std::string Variable::to_cpp() const { return cpp_text("", lower, upper, cost); }
std::string Term::to_cpp() const { return cpp_text("", variable, coefficient); }

std::string Constraint::to_cpp() const {
    constexpr std::array names{"at_most", "equal", "at_least"};
    std::string text{"{"};
    text += detail::literal(terms) + ", IntegerProgram::Relation::";
    text += names.at(static_cast<std::size_t>(relation));
    text += ", ";
    return text + std::to_string(limit) + "}";
}

IntegerProgram::IntegerProgram(std::vector<Variable> variables, std::vector<Constraint> constraints,
                               ProgramNames names) {
    constexpr std::size_t most = std::numeric_limits<int>::max() / 2;
    if (variables.size() > most || constraints.size() > most) {
        throw InvalidInstance{"there are more than 2^30 variables or constraints"};
    }
    Shape shape{static_cast<double>(variables.size()), 1, static_cast<double>(constraints.size())};
    Value cost = 0;
    for (std::size_t i = 0; i < variables.size(); ++i) {
        const Variable& variable = variables[i];
        if (variable.lower > variable.upper) {
            throw InvalidInstance{"the lower bound of variable " + std::to_string(i) +
                                  " is above its upper bound"};
        }
        cost = checked_add(cost, reach(variable.cost, variable));
        shape.choices =
            std::max(shape.choices, static_cast<double>(variable.upper - variable.lower + 1));
    }
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        auto& terms = constraints[i].terms;
        for (const Term& term : terms) {
            if (term.variable < 0 || std::cmp_greater_equal(term.variable, variables.size())) {
                throw InvalidInstance{"constraint " + std::to_string(i) + " names variable " +
                                      std::to_string(term.variable) + ", but there are " +
                                      std::to_string(variables.size())};
            }
        }
        merge_terms(terms);
        magnitude(constraints[i].limit);
        Value total = 0;
        for (const Term& term : terms) {
            total = checked_add(total, reach(term.coefficient, variables[term.variable]));
        }
        shape.entries += static_cast<double>(terms.size());
        shape.widest = std::max(shape.widest, static_cast<double>(terms.size()));
    }
    data_ = std::make_shared<const Data>(
        Data{std::move(variables), std::move(constraints), shape, std::move(names)});
}

Value IntegerProgram::evaluate(const Solution& values) const {
    check_values(variables(), values);
    Value cost = 0;
    for (std::size_t i = 0; i < values.size(); ++i) cost += variables()[i].cost * values[i];
    return cost;
}

bool IntegerProgram::feasible(const Solution& values) const {
    check_values(variables(), values);
    return std::ranges::all_of(constraints(), [&](const Constraint& constraint) {
        Value sum = 0;
        for (const Term& term : constraint.terms) sum += term.coefficient * values[term.variable];
        return (constraint.relation == Relation::at_least || sum <= constraint.limit) &&
               (constraint.relation == Relation::at_most || sum >= constraint.limit);
    });
}

Space<IntegerProgram::Solution> IntegerProgram::solutions() const {
    std::vector<Value> radices;
    radices.reserve(variables().size());
    for (const Variable& variable : variables()) {
        radices.push_back(variable.upper - variable.lower + 1);
    }
    return {std::move(radices), [data = data_](std::span<const Value> digits) {
                Solution values(digits.begin(), digits.end());
                for (std::size_t i = 0; i < values.size(); ++i) {
                    values[i] += data->variables[i].lower;
                }
                return values;
            }};
}

std::optional<IntegerProgram::Solution> IntegerProgram::find_optimum() const {
    constexpr double work = 2e7;
    auto outcome = internal::integer::learning_search(*this, {}, work);
    if (!outcome.complete) throw NotApplicable{"find_optimum", "the search is too long"};
    return std::move(outcome.solution);
}

std::string IntegerProgram::to_cpp() const {
    return cpp_text("IntegerProgram", variables(), constraints());
}

IntegerProgram IntegerProgram::generate(Generator& generator) {
    return internal::random_program(generator);
}

}  // namespace reductio
