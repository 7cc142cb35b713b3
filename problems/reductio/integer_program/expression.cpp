#include "reductio/integer_program/expression.hpp"

#include <algorithm>
#include <cmath>

#include "reductio/core/cpp_text.hpp"
#include "reductio/integer_program/internal/places.hpp"

namespace reductio::modelling {
namespace {

Real within_total(Real number) {
    if (!(std::abs(number) <= max_total))
        throw Overflow{"a number of the model would overflow: it may reach 2^61 at most"};
    return number;
}

Linear& scale(Linear& sum, Real factor) {
    sum.constant = within_total(sum.constant * factor);
    for (Linear::Term& term : sum.terms) term.coefficient = within_total(term.coefficient * factor);
    return sum;
}

}  // namespace

void fail_to_hold(Real number) {
    throw Overflow{
        "the value " + detail::literal(number) +
        " does not fit the type that was asked for; name a wider one, as in read<Value>"};
}

Linear& Linear::operator+=(const Linear& other) {
    if (&other == this) return scale(*this, 2);
    constant = within_total(constant + other.constant);
    terms.insert(terms.end(), other.terms.begin(), other.terms.end());
    return *this;
}

Linear& Linear::operator-=(const Linear& other) { return *this += -other; }

Linear& Linear::operator*=(const Linear& other) {
    if (other.terms.empty()) return scale(*this, other.constant);
    Linear product = other * constant;
    for (const Term& own : terms) {
        if (other.constant != 0)
            product.terms.push_back(
                {own.variable, own.partner, within_total(own.coefficient * other.constant)});
        for (const Term& theirs : other.terms) {
            if (own.partner >= 0 || theirs.partner >= 0)
                throw InvalidArgument{
                    "a product has two variables at most; make one of them with Model::product"};
            product.terms.push_back({own.variable, theirs.variable,
                                     within_total(own.coefficient * theirs.coefficient)});
        }
    }
    std::erase_if(product.terms, [](const Term& term) { return term.coefficient == 0; });
    return *this = std::move(product);
}

Real Linear::at(std::span<const Real> point) const {
    Real sum = constant;
    for (const auto& [variable, partner, coefficient] : terms) {
        check_place("variable", std::max(variable, partner), point.size());
        sum += coefficient * point[variable] * (partner < 0 ? 1 : point[partner]);
    }
    return sum;
}

Value Linear::read(const Values& values) const {
    auto sum = held_as<Value>(constant);
    for (const auto& [variable, partner, coefficient] : terms) {
        check_place("variable", std::max(variable, partner), values.size());
        const Value product = checked_multiply(values[variable], partner < 0 ? 1 : values[partner]);
        sum = checked_add(sum, checked_multiply(held_as<Value>(coefficient), product));
    }
    return sum;
}

List List::pick(std::span<const int> places) const {
    List picked;
    for (const int place : places) {
        check_place("entry", place, size());
        picked.push_back((*this)[place]);
    }
    return picked;
}

Linear operator+(Linear a, const Linear& b) { return std::move(a += b); }
Linear operator-(Linear a, const Linear& b) { return std::move(a -= b); }
Linear operator-(Linear a) { return std::move(scale(a, -1)); }
Linear operator*(Linear a, Linear b) { return std::move(a.terms.empty() ? b *= a : a *= b); }

List operator+(const Variables& variables, const List& more) {
    if (more.size() != variables.size())
        throw InvalidArgument{"there are " + std::to_string(more.size()) + " numbers for " +
                              std::to_string(variables.size()) + " variables"};
    List sums = more;
    for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += variables[i];
    return sums;
}

Condition operator<=(Linear a, const Linear& b) {
    return {std::move(a -= b), Condition::Relation::at_most};
}
Condition operator>=(Linear a, const Linear& b) {
    return {std::move(a -= b), Condition::Relation::at_least};
}
Condition operator==(Linear a, const Linear& b) {
    return {std::move(a -= b), Condition::Relation::equal};
}
Condition operator<(Linear a, const Linear& b) {
    return {std::move(a -= b), Condition::Relation::below};
}
Condition operator>(Linear a, const Linear& b) {
    return {std::move(a -= b), Condition::Relation::above};
}
Condition operator!=(Linear a, const Linear& b) {
    return {std::move(a -= b), Condition::Relation::differs};
}

Variable Variables::operator[](std::size_t place) const {
    check_place("variable", place, size());
    return all_[place];
}

Variable Variables::operator()(std::size_t row, std::size_t column) const {
    check_place("row", row, rows_);
    check_place("column", column, columns_);
    return all_[(row * columns_) + column];
}

Variables Variables::row(std::size_t row) const {
    check_place("row", row, rows_);
    const auto own = std::span{all_}.subspan(row * columns_, columns_);
    return std::vector<Variable>(own.begin(), own.end());
}

Variables Variables::column(std::size_t column) const {
    check_place("column", column, columns_);
    std::vector<Variable> own(rows_);
    for (std::size_t row = 0; row < rows_; ++row) own[row] = all_[(row * columns_) + column];
    return own;
}

Variables Variables::pick(std::span<const int> places) const {
    std::vector<Variable> own;
    own.reserve(places.size());
    for (const int place : places) own.push_back((*this)[place]);
    return own;
}

Linear Variables::sum() const {
    Linear total;
    total.terms.reserve(size());
    for (const Variable variable : all_) total.terms.push_back({variable.index});
    return total;
}

void Variables::expect_size(std::size_t count, const char* what) const {
    if (count != size())
        throw InvalidArgument{"there are " + std::to_string(count) + " " + what + " for " +
                              std::to_string(size()) + " variables"};
}

bool Variables::same_as(const Variables& other) const {
    return columns_ == other.columns_ &&
           std::ranges::equal(all_, other.all_, {}, &Variable::index, &Variable::index);
}

Assignment Variables::choices(const Values& values) const {
    Assignment chosen(rows_);
    for (std::size_t row = 0; row < rows_; ++row) {
        const auto own = std::span{all_}.subspan(row * columns_, columns_);
        const auto value = [&](Variable variable) { return values.at(variable.index); };
        chosen[row] = static_cast<int>(std::ranges::max_element(own, {}, value) - own.begin());
    }
    return chosen;
}

void Variables::write_choices(Values& values, const Assignment& choices) const {
    check_assignment(choices, rows_, static_cast<int>(columns_));
    for (std::size_t i = 0; i < size(); ++i) {
        values.at(all_[i].index) = std::cmp_equal(choices[i / columns_], i % columns_) ? 1 : 0;
    }
}

}  // namespace reductio::modelling
