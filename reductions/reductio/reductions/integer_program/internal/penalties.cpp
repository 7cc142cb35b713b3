#include "reductio/reductions/integer_program/internal/penalties.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "reductio/sat/formula.hpp"

namespace reductio::internal {
namespace {

using Term = WeightLimit::Term;

/// The slack of `sum <= limit` would be a number from 0 to the limit. Its lowest bit is left out:
/// with `e = sum - slack`, the quadratic `e (e - 1) / 2` vanishes at both 0 and 1. So at-most-ones
/// need no slack. Equations and limits of 0 have none either, and their quadratic is `e^2`.
bool has_room(const WeightLimit& row) { return !row.exact && row.limit > 0; }

std::vector<Value> slack_places(const WeightLimit& row) {
    if (!has_room(row)) return {};
    std::vector<Value> places = place_values(row.limit);
    places.erase(places.begin());
    return places;
}

/// A QUBO and a constant, term by term.
struct Quadratic {
    std::vector<Value> linear;
    std::vector<Edge> couplings{};
    Value constant = 0;

    void add(const WeightLimit& row, Value weight) {
        // First `e`, as `base` plus multiples of variables.
        std::vector<std::pair<int, Value>> terms;
        Value base = has_room(row) ? 0 : -row.limit;
        for (const auto& [literal, own] : row.terms) {
            terms.emplace_back(variable_of(literal), literal > 0 ? own : -own);
            if (literal < 0) base = checked_add(base, own);
        }
        for (const Value place : slack_places(row)) {
            terms.emplace_back(static_cast<int>(linear.size()), -place);
            linear.push_back(0);
        }
        const auto at = [&](Value e) {
            return checked_multiply(
                weight, has_room(row) ? checked_multiply(e, e - 1) / 2 : checked_multiply(e, e));
        };
        constant = checked_add(constant, at(base));
        for (std::size_t j = 0; j < terms.size(); ++j) {
            const auto [variable, factor] = terms[j];
            linear[variable] = checked_add(linear[variable], at(base + factor) - at(base));
            const Value scaled = checked_multiply(factor, has_room(row) ? weight : 2 * weight);
            for (const auto& [other, own] : std::span{terms}.first(j)) {
                couplings.push_back({other, variable, checked_multiply(scaled, own)});
            }
        }
    }
};

void append_slack(const WeightLimit& row, Assignment& bits) {
    if (!has_room(row)) return;
    Value sum = 0;
    for (const auto& [literal, weight] : row.terms) sum += holds(literal, bits) ? weight : 0;
    Assignment slack;
    append_bits(std::min(sum, row.limit), row.limit, slack);
    bits.insert(bits.end(), slack.begin() + 1, slack.end());
}

}  // namespace

void Penalties::require(WeightLimit limit) {
    // One that cannot hold needs no penalty, since nothing lifts to a solution anyway.
    if (!limit.terms.empty()) rows_.push_back({std::move(limit), 0});
}

void Penalties::charge(std::span<const int> clause, Value weight) {
    if (clause.empty()) certain_ += weight;
    if (!clause.empty() && weight > 0) rows_.push_back({WeightLimit::of_clause(clause), weight});
}

/// A penalty above the weight of all soft clauses is always enough. Often far less is: say a broken
/// limit always has a true literal that can be made false at a cost of at most `c`, and without
/// straining another limit. Then at `c + 1` that flip gains, so no optimum breaks the limit.
void Penalties::weigh_hard_rows() {
    Value all = 0;
    for (const Row& row : rows_) all = checked_add(all, row.weight);
    // What it can cost to make each literal true.
    std::vector<Value> prices(2 * bits_);
    const auto price = [&](int literal) -> Value& {
        return prices[(2 * static_cast<std::size_t>(variable_of(literal))) + (literal > 0 ? 1 : 0)];
    };
    for (const auto& [limit, weight] : rows_) {
        for (const Term& term : limit.terms) {
            price(term.literal) = weight == 0 ? all : std::min(all, price(term.literal) + weight);
            if (limit.exact) price(-term.literal) = all;
        }
    }
    for (auto& [limit, weight] : rows_) {
        if (weight > 0) continue;
        // The dearest literals may be true as far as they fit. A broken limit has another.
        const auto repair = [&](const Term& term) { return price(-term.literal); };
        std::ranges::stable_sort(limit.terms, std::greater{}, repair);
        Value room = limit.limit;
        const auto first_over = std::ranges::find_if(
            limit.terms, [&](const Term& term) { return (room -= term.weight) < 0; });
        weight = checked_add(limit.exact ? all : repair(*first_over), 1);
    }
}

Shape Penalties::shape() const {
    Shape shape{static_cast<double>(bits_), 2, 0, 0, 2};
    for (const Row& row : rows_) {
        const auto slack = static_cast<double>(slack_places(row.limit).size());
        const double size = slack + static_cast<double>(row.limit.terms.size());
        shape.items += slack;
        shape.groups += size * (size - 1) / 2;
    }
    shape.entries = 2 * shape.groups;
    return shape;
}

Shape Penalties::shape(double bits, double rows, double literals, double widest, double slack) {
    const double entries = (literals + (rows * slack)) * std::max(0.0, widest + slack - 1);
    return {bits + (rows * slack), 2, entries / 2, entries, 2};
}

Penalties::Result Penalties::build() && {
    if (shape().items > 0x1p30) {
        throw Overflow{"there are more than 2^30 variables with the slack"};
    }
    weigh_hard_rows();
    Quadratic sum{.linear = std::vector<Value>(bits_), .constant = certain_};
    for (const auto& [limit, weight] : rows_) sum.add(limit, weight);
    const auto rows = std::make_shared<const std::vector<Row>>(std::move(rows_));
    return {Qubo{std::move(sum.linear), std::move(sum.couplings)}, sum.constant,
            [rows](Assignment bits) {
                for (const Row& row : *rows) append_slack(row.limit, bits);
                return bits;
            }};
}

}  // namespace reductio::internal
