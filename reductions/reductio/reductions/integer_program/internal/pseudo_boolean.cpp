#include "reductio/reductions/integer_program/internal/pseudo_boolean.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <numeric>

namespace reductio::internal {
namespace {

using Term = WeightLimit::Term;

/// The place value of the last bit of a positive `most`, and how many come before it.
std::pair<Value, int> last_place(Value most) {
    const auto before = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(most))) - 1;
    return {most - ((Value{1} << before) - 1), before};
}

void count_only(WeightLimit& row, Value limit) {
    for (Term& term : row.terms) term.weight = 1;
    row.limit = limit;
}

void simplify(WeightLimit row, const BinaryProgram::Visit& visit) {
    const WeightLimit impossible{{}, -1};
    if (row.limit < 0) return visit(impossible);
    for (const Term& term : row.terms) {
        if (term.weight > row.limit) visit({{{term.literal}}, 0});
    }
    std::erase_if(row.terms, [&](const Term& term) { return term.weight > row.limit; });
    const Value total = row.total();
    if (row.exact && total < row.limit) return visit(impossible);
    if (row.terms.empty() || (!row.exact && total <= row.limit)) return;

    Value divisor = 0;
    Value lightest = max_total;
    Value second = max_total;
    for (const Term& term : row.terms) {
        divisor = std::gcd(divisor, term.weight);
        second = std::min(second, std::max(lightest, term.weight));
        lightest = std::min(lightest, term.weight);
    }
    if (row.exact && row.limit % divisor != 0) return visit(impossible);
    if (!row.exact && total - lightest <= row.limit) {
        count_only(row, std::ssize(row.terms) - 1);
    } else if (!row.exact && lightest + second > row.limit) {
        count_only(row, 1);
    } else {
        for (Term& term : row.terms) term.weight /= divisor;
        row.limit /= divisor;
    }
    visit(row);
}

}  // namespace

std::vector<Value> place_values(Value most) {
    if (most == 0) return {};
    const auto [last, before] = last_place(most);
    std::vector<Value> places(before + 1, last);
    for (int bit = 0; bit < before; ++bit) places[bit] = Value{1} << bit;
    return places;
}

void append_bits(Value number, Value most, Assignment& bits) {
    if (most == 0) return;
    const auto [last, before] = last_place(most);
    const bool high = number >> before != 0;
    if (high) number -= last;
    for (int bit = 0; bit < before; ++bit) bits.push_back(static_cast<int>(number >> bit & 1));
    bits.push_back(high ? 1 : 0);
}

WeightLimit WeightLimit::of_clause(std::span<const int> literals) {
    WeightLimit row{{}, std::ssize(literals) - 1};
    for (const int literal : literals) row.terms.push_back({-literal});
    return row;
}

Value WeightLimit::total() const {
    Value sum = 0;
    for (const Term& term : terms) sum = checked_add(sum, term.weight);
    return sum;
}

BinaryProgram::BinaryProgram(IntegerProgram program) : program_{std::move(program)}, first_{0} {
    std::vector<IntegerProgram::Term> costs;
    for (const auto& [lower, upper, cost] : program_.variables()) {
        if (cost != 0) costs.push_back({static_cast<int>(first_.size()) - 1, cost});
        for (const Value place : place_values(upper - lower)) places_.push_back(place);
        if (places_.size() > std::numeric_limits<int>::max() / 2) {
            throw Overflow{"the variables have more than 2^30 bits"};
        }
        first_.push_back(static_cast<int>(places_.size()));
    }
    cost_ = limit_of(costs, 0, 1);
}

std::vector<Term> BinaryProgram::expansion(int variable) const {
    std::vector<Term> terms{{0, program_.variables().at(variable).lower}};
    for (int bit = first_[variable]; bit < first_[variable + 1]; ++bit)
        terms.push_back({bit + 1, places_[bit]});
    return terms;
}

WeightLimit BinaryProgram::limit_of(std::span<const IntegerProgram::Term> terms, Value limit,
                                    int sign) const {
    WeightLimit row{{}, sign * limit};
    for (const auto& [variable, given] : terms) {
        const Value coefficient = sign * given;
        const auto& bounds = program_.variables()[variable];
        // A negative coefficient counts the false bits, down from the upper bound.
        row.limit =
            checked_add(row.limit, -coefficient * (coefficient > 0 ? bounds.lower : bounds.upper));
        for (int bit = first_[variable]; bit < first_[variable + 1]; ++bit) {
            row.terms.push_back({coefficient > 0 ? bit + 1 : -bit - 1,
                                 checked_multiply(std::abs(coefficient), places_[bit])});
        }
    }
    return row;
}

void BinaryProgram::for_each_limit(bool exact, const Visit& visit) const {
    using Relation = IntegerProgram::Relation;
    for (const auto& [terms, relation, limit] : program_.constraints()) {
        const bool whole = exact && relation == Relation::equal;
        if (relation != Relation::at_least) {
            WeightLimit row = limit_of(terms, limit, 1);
            row.exact = whole;
            simplify(std::move(row), visit);
        }
        if (relation != Relation::at_most && !whole) simplify(limit_of(terms, limit, -1), visit);
    }
}

IntegerProgram::Solution BinaryProgram::values_of(const Assignment& bits) const {
    IntegerProgram::Solution values(program_.variables().size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = program_.variables()[i].lower;
        for (int bit = first_[i]; bit < first_[i + 1]; ++bit) values[i] += places_[bit] * bits[bit];
    }
    return values;
}

Assignment BinaryProgram::bits_of(const IntegerProgram::Solution& values) const {
    Assignment bits;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto& bounds = program_.variables()[i];
        append_bits(values[i] - bounds.lower, bounds.upper - bounds.lower, bits);
    }
    return bits;
}

double BinaryProgram::most_bits(const Shape& program) {
    // Large counts are rounded, and may have lost the one that needs a further bit.
    return std::ceil(std::log2(std::max(program.choices, 1.0))) + (program.choices > 1e12 ? 1 : 0);
}

}  // namespace reductio::internal
