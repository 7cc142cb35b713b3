// A model's variables and rows, and the programs that they make.

#include "reductio/integer_program/model.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

#include "reductio/integer_program/internal/places.hpp"
#include "reductio/kernels/graphs/components.hpp"

namespace reductio {
namespace {

using modelling::check_place;
using modelling::held_as;

std::string subscript(std::size_t place) { return '[' + std::to_string(place) + ']'; }

/// For a number within `max_total`.
bool is_whole(Model::Real number) {
    return static_cast<Model::Real>(static_cast<Value>(number)) == number;
}

bool has_products(const Model::Linear& sum) {
    return std::ranges::any_of(sum.terms, [](const auto& term) { return term.partner >= 0; });
}

}  // namespace

std::vector<int> violated_constraints(const IntegerProgram& program,
                                      const IntegerProgram::Solution& values) {
    std::vector<int> places;
    if (program.feasible(values)) return places;
    for (int place = 0; const auto& [terms, relation, limit] : program.constraints()) {
        Value sum = 0;
        for (const auto& term : terms) sum += term.coefficient * values[term.variable];
        if (sum != limit && relation != (sum < limit ? IntegerProgram::Relation::at_most
                                                     : IntegerProgram::Relation::at_least)) {
            places.push_back(place);
        }
        ++place;
    }
    return places;
}

Model::Variables Model::add(Run run, std::size_t rows, Range range) {
    if (!(range.lower <= range.upper))
        throw InvalidInstance{"the lower bound of " + run.name + " is above its upper bound"};
    if (range.whole && (range.lower < -max_total || range.upper > max_total))
        throw Overflow{"the bounds of " + run.name + " must lie within 2^61"};
    if (range.whole && !(is_whole(range.lower) && is_whole(range.upper)))
        throw InvalidInstance{"the bounds of " + run.name + " are not whole"};
    const std::size_t room = (std::numeric_limits<int>::max() / 2) - variables_.size();
    if (run.columns > 0 && rows > room / run.columns)
        throw Overflow{"with " + run.name + " there are more than 2^30 variables"};
    run.size = rows * run.columns;
    run.first = variables_.size();
    const bool again = !run.helper && !shared_.empty() && shared_.front().name == run.name;
    if (again) {
        const Run earlier = shared_.front();
        shared_.pop_front();
        const Range theirs = this->range(Variable{static_cast<int>(earlier.first)});
        if (earlier.size != run.size || earlier.columns != run.columns ||
            theirs.lower != range.lower || theirs.upper != range.upper ||
            theirs.whole != range.whole)
            throw InvalidInstance{"the variables " + run.name +
                                  " are shared, but differ in number or in bounds"};
        run.first = earlier.first;
    }
    Variables added;
    added.rows_ = rows;
    added.columns_ = run.columns;
    added.all_.resize(run.size);
    for (auto index = static_cast<int>(run.first); Variable & variable : added.all_) {
        variable.index = index++;
        if (again) continue;
        variables_.push_back({range.whole ? static_cast<Value>(range.lower) : 0,
                              range.whole ? static_cast<Value>(range.upper) : 0});
        if (!range.whole) continuous_[variable.index] = range;
    }
    if (!again && run.size > 0) variable_runs_.push_back(std::move(run));
    return added;
}

Model::Variable Model::integer(std::string name, Real lower, Real upper) {
    return add({std::move(name)}, 1, {lower, upper})[0];
}

Model::Variables Model::binaries(std::string name, std::size_t rows, std::size_t columns) {
    return add({.name = std::move(name), .dimensions = 2, .columns = columns}, rows, {0, 1});
}

Model::Variables Model::integers(std::string name, std::size_t count, Real lower, Real upper) {
    return add({.name = std::move(name), .dimensions = 1}, count, {lower, upper});
}

Model::Variable Model::continuous(std::string name, double lower, double upper) {
    return add({std::move(name)}, 1, {lower, upper, false})[0];
}

Model::Variables Model::continuous(std::string name, std::size_t count, double lower,
                                   double upper) {
    return add({.name = std::move(name), .dimensions = 1}, count, {lower, upper, false});
}

std::vector<Model::Variable> Model::declared() const {
    std::vector<Variable> own;
    for (const Run& run : variable_runs_) {
        for (std::size_t i = 0; i < run.size && !run.helper; ++i)
            own.push_back({static_cast<int>(run.first + i)});
    }
    return own;
}

bool Model::covers(const Variables& decisions) const {
    std::vector<bool> chosen(variables_.size());
    for (const Variable variable : decisions) chosen.at(variable.index) = true;
    return std::ranges::all_of(declared(),
                               [&](Variable variable) { return chosen[variable.index]; });
}

void Model::share(const Variables& variables) {
    shared_.clear();
    for (const Run& run : variable_runs_) {
        if (std::ranges::count(variables, static_cast<int>(run.first), &Variable::index) > 0)
            shared_.push_back(run);
    }
}

void Model::check(const Linear& sum) const {
    for (const auto& term : sum.terms)
        check_place("variable", std::max<std::size_t>(term.variable, std::max(term.partner, 0)),
                    variables_.size());
}

Model::Range Model::range(Variable variable) const {
    check_place("variable", variable.index, variables_.size());
    if (const auto own = continuous_.find(variable.index); own != continuous_.end())
        return own->second;
    return {static_cast<Real>(variables_[variable.index].lower),
            static_cast<Real>(variables_[variable.index].upper)};
}

Model::Range Model::range(const Linear& sum) const {
    std::map<int, Real> merged;
    for (const auto& term : sum.terms) merged[term.variable] += term.coefficient;
    Range all{sum.constant, sum.constant, is_whole(sum.constant)};
    for (const auto& [variable, factor] : merged) {
        if (factor == 0) continue;
        const auto [lower, upper, whole] = range(Variable{variable});
        all = {all.lower + std::min(factor * lower, factor * upper),
               all.upper + std::max(factor * lower, factor * upper),
               all.whole && whole && is_whole(factor)};
        if (all.whole && std::max(-all.lower, all.upper) > max_total)
            throw Overflow{"a sum with " + name_of({variable}) + " could pass 2^61"};
    }
    return all;
}

void Model::add_row(Linear sum, IntegerProgram::Relation relation, const std::string& name) {
    if (constraint_runs_.empty() || constraint_runs_.back().name != name)
        constraint_runs_.push_back({name, constraints_.size()});
    const auto fits = [&](Real number) {
        if (!(std::abs(number) <= max_total))
            throw Overflow{"the constraint " + name + " has a number that is not within 2^61"};
        return is_whole(number);
    };
    IntegerProgram::Constraint constraint{.relation = relation};
    if (fits(sum.constant) && std::ranges::all_of(sum.terms, fits, &Linear::Term::coefficient)) {
        constraint.limit = -static_cast<Value>(sum.constant);
        constraint.terms.reserve(sum.terms.size());
        for (const auto& term : sum.terms)
            constraint.terms.push_back({term.variable, static_cast<Value>(term.coefficient)});
    } else {
        fractional_.emplace(constraints_.size(),
                            Condition{std::move(sum), static_cast<Condition::Relation>(relation)});
    }
    constraints_.push_back(std::move(constraint));
}

Model::Condition Model::row(std::size_t place) const {
    if (const auto own = fractional_.find(place); own != fractional_.end()) return own->second;
    const auto& [terms, relation, limit] = constraints_[place];
    Condition condition{-limit, static_cast<Condition::Relation>(relation)};
    condition.difference.terms.reserve(terms.size());
    for (const auto [variable, coefficient] : terms)
        condition.difference.terms.push_back({variable, -1, static_cast<Real>(coefficient)});
    return condition;
}

void Model::minimize(Linear objective) {
    check(objective);
    objective_ = std::move(objective);
    sense_ = Sense::minimize;
}

void Model::maximize(Linear objective) {
    minimize(std::move(objective));
    sense_ = Sense::maximize;
}

void Model::expect_sense(Sense sense) const {
    if (!sense_ || sense == Sense::decide || sense == sense_) return;
    throw InvalidArgument{sense == Sense::minimize
                              ? "the problem minimises, and its model maximises"
                              : "the problem maximises, and its model minimises"};
}

std::vector<Edge> Model::take_products() {
    std::vector<Edge> products;
    for (const auto& [u, v, coefficient] : objective_.terms) {
        if (v < 0) continue;
        if (!is_whole(coefficient))
            throw InvalidInstance{"the product of " + name_of({u}) + " and " + name_of({v}) +
                                  " has a factor that is not whole"};
        products.push_back(
            {u, v, static_cast<Value>(sense_ == Sense::maximize ? -coefficient : coefficient)});
        watched_.insert(watched_.end(), {{u}, {v}});
    }
    std::erase_if(objective_.terms, [](const auto& term) { return term.partner >= 0; });
    return products;
}

bool Model::is_finished() const { return ceilings_.empty() && !has_products(objective_); }

Model::Reducing<Model::Variables> Model::reduced(const Variables& decisions) const {
    return {this, decisions};
}

IntegerProgram Model::program() const {
    if (!is_finished()) return finished().program();
    const auto refuse = [](const std::string& why) {
        throw InvalidInstance{why + ", so the model makes a MixedProgram and no IntegerProgram"};
    };
    if (!continuous_.empty()) refuse(name_of({continuous_.begin()->first}) + " is continuous");
    if (!fractional_.empty())
        refuse(constraint_names()[fractional_.begin()->first] + " has a number that is not whole");
    auto variables = variables_;
    for (const auto& [variable, partner, coefficient] : objective_.terms) {
        if (coefficient != std::trunc(coefficient))
            refuse("the cost of " + name_of({variable}) + " is not whole");
        Value& cost = variables[variable].cost;
        cost = checked_add(cost,
                           held_as<Value>(sense_ == Sense::maximize ? -coefficient : coefficient));
    }
    return {std::move(variables), constraints_, names()};
}

MixedProgram Model::mixed_program() const {
    if (!is_finished()) return finished().mixed_program();
    const auto real = [](Real number) {
        return std::abs(number) > 0x1p53 && std::isfinite(number) && is_whole(number)
                   ? held_as<double>(number)
                   : static_cast<double>(number);
    };
    const Real sign = sense_ == Sense::maximize ? -1 : 1;
    std::vector<Real> costs(variables_.size());
    for (const auto& term : objective_.terms) costs[term.variable] += sign * term.coefficient;
    std::vector<MixedProgram::Variable> variables;
    variables.reserve(costs.size());
    for (const Real cost : costs) {
        const auto [lower, upper, whole] = range(Variable{static_cast<int>(variables.size())});
        variables.push_back({whole ? real(lower) : static_cast<double>(lower),
                             whole ? real(upper) : static_cast<double>(upper), real(cost), whole});
    }
    std::vector<MixedProgram::Constraint> constraints(constraints_.size());
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        const Linear sum = row(i).difference;
        constraints[i] = {{}, constraints_[i].relation, real(-sum.constant) + 0.0};
        for (const auto& term : sum.terms)
            constraints[i].terms.push_back({term.variable, real(term.coefficient)});
    }
    return {std::move(variables), std::move(constraints), real(sign * objective_.constant) + 0.0,
            names()};
}

Affine Model::law(Fit lifted) const {
    if (!is_finished()) return finished().law(lifted);
    if (objective_.constant != std::trunc(objective_.constant))
        throw InvalidInstance{"the constant of the objective is not whole"};
    return {.offset = held_as<Value>(objective_.constant),
            .lifted = loose_ ? std::min(lifted, Fit::no_worse) : lifted};
}

Model::Filling Model::filling() const {
    if (!is_finished()) return finished().filling();
    Filling own{{}, definitions_};
    own.lowest.reserve(variables_.size());
    for (const auto& variable : variables_) own.lowest.push_back(variable.lower);
    return own;
}

Model::Values Model::lowest() const { return filling().lowest; }

void Model::complete(Values& values) const {
    const Filling own = filling();
    if (values.size() != own.lowest.size())
        throw InvalidSolution{"there must be one value for each variable, as lowest() gives"};
    own.complete(values);
}

Model::Real Model::excess(const std::function<void(Values&)>& write, std::size_t first) const {
    Values values(variables_.size());
    std::ranges::transform(variables_, values.begin(), &IntegerProgram::Variable::lower);
    write(values);
    Point point(values.begin(), values.end());
    for (const Definition& define : definitions_) define(point);
    Real total = 0;
    for (std::size_t place = first; place < constraints_.size(); ++place) {
        const auto [difference, relation] = row(place);
        const Real over = difference.at(point);
        if (relation != (over < 0 ? Condition::Relation::at_most : Condition::Relation::at_least))
            total += std::abs(over);
    }
    return total;
}

std::string Model::name_of(Variable variable) const {
    const auto index = static_cast<std::size_t>(variable.index);
    check_place(
        "variable", index,
        variable_runs_.empty() ? 0 : variable_runs_.back().first + variable_runs_.back().size);
    const Run& run = *std::prev(std::ranges::upper_bound(variable_runs_, index, {}, &Run::first));
    std::string name = run.helper ? run.name + '_' + std::to_string(run.first) : run.name;
    if (run.dimensions > 0) name += subscript((index - run.first) / run.columns);
    if (run.dimensions > 1) name += subscript((index - run.first) % run.columns);
    return name;
}

std::vector<std::string> Model::constraint_names() const {
    if (!is_finished()) return finished().constraint_names();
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

ProgramNames Model::names() const {
    return [variables = variable_runs_, rows = constraint_runs_,
            counts = std::pair{variables_.size(), constraints_.size()}] {
        Model named;
        named.variable_runs_ = variables;
        named.constraint_runs_ = rows;
        named.constraints_.resize(counts.second);
        std::vector<std::string> names(counts.first);
        for (int i = 0; std::string & name : names) name = named.name_of({i++});
        return std::pair{std::move(names), named.constraint_names()};
    };
}

std::vector<std::string> Model::violated(const Values& values) const {
    return internal::pick(constraint_names(), violated_constraints(program(), values));
}

}  // namespace reductio
