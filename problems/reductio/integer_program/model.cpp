#include "reductio/integer_program/model.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <map>

#include "reductio/kernels/graphs/components.hpp"

namespace reductio {
namespace {

using Relation = IntegerProgram::Relation;
using Term = IntegerProgram::Term;

void check_place(const char* what, std::size_t place, std::size_t count) {
    if (place < count) return;
    throw InvalidArgument{std::string{"there is no "} + what + " " +
                          std::to_string(static_cast<std::ptrdiff_t>(place)) + " among " +
                          std::to_string(count)};
}

std::string subscript(std::size_t place) { return '[' + std::to_string(place) + ']'; }

}  // namespace

std::vector<int> violated_constraints(const IntegerProgram& program,
                                      const IntegerProgram::Solution& values) {
    std::vector<int> places;
    if (program.feasible(values)) return places;
    for (int place = 0; const auto& [terms, relation, limit] : program.constraints()) {
        Value sum = 0;
        for (const Term& term : terms) sum += term.coefficient * values[term.variable];
        if (sum != limit && relation != (sum < limit ? Relation::at_most : Relation::at_least)) {
            places.push_back(place);
        }
        ++place;
    }
    return places;
}

Model::Linear& Model::Linear::operator+=(const Linear& other) {
    if (&other == this) return *this *= 2;
    constant = checked_add(constant, other.constant);
    terms.insert(terms.end(), other.terms.begin(), other.terms.end());
    return *this;
}

Model::Linear& Model::Linear::operator-=(const Linear& other) { return *this += -other; }

Model::Linear& Model::Linear::operator*=(Value factor) {
    constant = checked_multiply(constant, factor);
    for (Term& term : terms) term.coefficient = checked_multiply(term.coefficient, factor);
    return *this;
}

Value Model::Linear::read(const Values& values) const {
    Value sum = 0;
    for (const Term& term : terms) {
        check_place("variable", term.variable, values.size());
        sum = checked_add(sum, checked_multiply(term.coefficient, values[term.variable]));
    }
    return checked_add(sum, constant);
}

Model::Linear operator+(Model::Linear a, const Model::Linear& b) { return std::move(a += b); }
Model::Linear operator-(Model::Linear a, const Model::Linear& b) { return std::move(a -= b); }
Model::Linear operator-(Model::Linear a) { return std::move(a *= -1); }
Model::Linear operator*(Value factor, Model::Linear a) { return std::move(a *= factor); }
Model::Linear operator*(Model::Linear a, Value factor) { return std::move(a *= factor); }

Model::Condition operator<=(Model::Linear a, const Model::Linear& b) {
    return {std::move(a -= b), Relation::at_most};
}

Model::Condition operator>=(Model::Linear a, const Model::Linear& b) {
    return {std::move(a -= b), Relation::at_least};
}

Model::Condition operator==(Model::Linear a, const Model::Linear& b) {
    return {std::move(a -= b), Relation::equal};
}

Model::Variable Model::Variables::operator[](std::size_t place) const {
    check_place("variable", place, size());
    return all_[place];
}

Model::Variable Model::Variables::operator()(std::size_t row, std::size_t column) const {
    check_place("row", row, rows_);
    check_place("column", column, columns_);
    return all_[(row * columns_) + column];
}

Model::Variables Model::Variables::row(std::size_t row) const {
    check_place("row", row, rows_);
    const auto own = std::span{all_}.subspan(row * columns_, columns_);
    return std::vector<Variable>(own.begin(), own.end());
}

Model::Variables Model::Variables::column(std::size_t column) const {
    check_place("column", column, columns_);
    std::vector<Variable> own(rows_);
    for (std::size_t row = 0; row < rows_; ++row) own[row] = all_[(row * columns_) + column];
    return own;
}

Model::Variables Model::Variables::pick(std::span<const int> places) const {
    std::vector<Variable> own;
    own.reserve(places.size());
    for (const int place : places) own.push_back((*this)[place]);
    return own;
}

Model::Linear Model::Variables::sum() const { return dot(std::vector<Value>(size(), 1)); }

Model::Linear Model::Variables::dot(std::span<const Value> coefficients) const {
    if (coefficients.size() != size()) {
        throw InvalidArgument{"there are " + std::to_string(coefficients.size()) +
                              " coefficients for " + std::to_string(size()) + " variables"};
    }
    Linear sum;
    sum.terms.reserve(size());
    for (std::size_t i = 0; i < size(); ++i) sum.terms.push_back({all_[i].index, coefficients[i]});
    return sum;
}

Assignment Model::Variables::choices(const Values& values) const {
    Assignment chosen(rows_);
    for (std::size_t row = 0; row < rows_; ++row) {
        const auto own = std::span{all_}.subspan(row * columns_, columns_);
        const auto value = [&](Variable variable) { return values.at(variable.index); };
        chosen[row] = static_cast<int>(std::ranges::max_element(own, {}, value) - own.begin());
    }
    return chosen;
}

void Model::Variables::write_choices(Values& values, const Assignment& choices) const {
    check_assignment(choices, rows_, static_cast<int>(columns_));
    for (std::size_t i = 0; i < size(); ++i) {
        values.at(all_[i].index) = std::cmp_equal(choices[i / columns_], i % columns_) ? 1 : 0;
    }
}

Model::Variables Model::add(Run run, std::size_t rows, Value lower, Value upper) {
    if (lower > upper) {
        throw InvalidInstance{"the lower bound of " + run.name + " is above its upper bound"};
    }
    const std::size_t room = (std::numeric_limits<int>::max() / 2) - variables_.size();
    if (run.columns > 0 && rows > room / run.columns) {
        throw Overflow{"with " + run.name + " there are more than 2^30 variables"};
    }
    Variables added;
    added.rows_ = rows;
    added.columns_ = run.columns;
    added.all_.resize(rows * run.columns);
    run.first = variables_.size();
    variable_runs_.push_back(std::move(run));
    for (Variable& variable : added.all_) {
        variable.index = static_cast<int>(variables_.size());
        variables_.push_back({lower, upper});
    }
    return added;
}

Model::Variable Model::integer(std::string name, Value lower, Value upper) {
    return add({std::move(name)}, 1, lower, upper)[0];
}

Model::Variables Model::binaries(std::string name, std::size_t rows, std::size_t columns) {
    return add({.name = std::move(name), .dimensions = 2, .columns = columns}, rows, 0, 1);
}

Model::Variables Model::integers(std::string name, std::size_t count, Value lower, Value upper) {
    return add({.name = std::move(name), .dimensions = 1}, count, lower, upper);
}

void Model::check(const Linear& linear) const {
    for (const Term& term : linear.terms) check_place("variable", term.variable, variables_.size());
}

std::pair<Value, Value> Model::range(const Linear& linear) const {
    check(linear);
    std::map<int, Value> merged;
    for (const auto [variable, factor] : linear.terms) {
        merged[variable] = checked_add(merged[variable], factor);
    }
    std::pair range{linear.constant, linear.constant};
    for (const auto& [variable, factor] : merged) {
        const Value one = checked_multiply(factor, variables_[variable].lower);
        const Value other = checked_multiply(factor, variables_[variable].upper);
        range = {checked_add(range.first, std::min(one, other)),
                 checked_add(range.second, std::max(one, other))};
    }
    return range;
}

void Model::check_binary(const Linear& linear) const {
    const auto [least, most] = range(linear);
    if (least >= 0 && most <= 1) return;
    throw InvalidArgument{"an implication needs a side that is 0 or 1, but this one runs from " +
                          std::to_string(least) + " to " + std::to_string(most)};
}

void Model::require(Condition condition, const std::string& name) {
    Linear& difference = condition.difference;
    check(difference);
    if (constraint_runs_.empty() || constraint_runs_.back().name != name) {
        constraint_runs_.push_back({name, constraints_.size()});
    }
    constraints_.push_back({std::move(difference.terms), condition.relation,
                            checked_multiply(difference.constant, -1)});
}

void Model::at_most_one(const Variables& variables, const std::string& name) {
    require(variables.sum() <= 1, name);
}

void Model::at_least_one(const Variables& variables, const std::string& name) {
    require(variables.sum() >= 1, name);
}

void Model::exactly(Value count, const Variables& variables, const std::string& name) {
    require(variables.sum() == count, name);
}

void Model::implies(const Linear& premise, const Linear& conclusion, const std::string& name) {
    check_binary(premise);
    check_binary(conclusion);
    require(premise <= conclusion, name);
}

void Model::implies(const Linear& premise, const Condition& conclusion, const std::string& name) {
    check_binary(premise);
    const auto [least, most] = range(conclusion.difference);
    if (conclusion.relation != Relation::at_least && most > 0) {
        require(conclusion.difference <= most * (1 - premise), name);
    }
    if (conclusion.relation != Relation::at_most && least < 0) {
        require(conclusion.difference >= least * (1 - premise), name);
    }
}

void Model::minimize(Linear objective) {
    check(objective);
    offset_ = objective.constant;
    cost_ = std::move(objective);
}

void Model::maximize(Linear objective) {
    minimize(std::move(objective));
    cost_ *= -1;
}

IntegerProgram Model::program() const {
    auto variables = variables_;
    for (const auto [variable, coefficient] : cost_.terms) {
        variables[variable].cost = checked_add(variables[variable].cost, coefficient);
    }
    return {std::move(variables), constraints_};
}

Affine Model::law(Fit lifted) const { return {.offset = offset_, .lifted = lifted}; }

Model::Values Model::lowest() const {
    Values values;
    values.reserve(variables_.size());
    for (const auto& variable : variables_) values.push_back(variable.lower);
    return values;
}

std::string Model::name_of(Variable variable) const {
    const auto index = static_cast<std::size_t>(variable.index);
    check_place("variable", index, variables_.size());
    const Run& run = *std::prev(std::ranges::upper_bound(variable_runs_, index, {}, &Run::first));
    std::string name = run.name;
    if (run.dimensions > 0) name += subscript((index - run.first) / run.columns);
    if (run.dimensions > 1) name += subscript((index - run.first) % run.columns);
    return name;
}

std::vector<std::string> Model::constraint_names() const {
    std::vector<std::string> names(constraints_.size());
    std::map<std::string, std::vector<std::size_t>> places;
    auto run = constraint_runs_.begin();
    for (std::size_t place = 0; place < names.size(); ++place) {
        if (std::next(run) != constraint_runs_.end() && std::next(run)->first == place) ++run;
        places[run->name].push_back(place);
    }
    for (const auto& [name, own] : places) {
        for (std::size_t i = 0; i < own.size(); ++i) {
            names[own[i]] = name.empty()      ? "constraint" + subscript(own[i])
                            : own.size() == 1 ? name
                                              : name + subscript(i);
        }
    }
    return names;
}

std::vector<std::string> Model::violated(const Values& values) const {
    return internal::pick(constraint_names(), violated_constraints(program(), values));
}

}  // namespace reductio
