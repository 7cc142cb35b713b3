#include "reductio/integer_program/internal/whole_form.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "reductio/integer_program/internal/decimals.hpp"
#include "reductio/integer_program/internal/standing.hpp"

namespace reductio::internal::mixed {
namespace {

using integer::Constraint;
using integer::Relation;

constexpr double most_reach = 0x1p59;

/// A sum of decimals times columns.
class DecimalSum {
public:
    DecimalSum(const std::vector<MixedProgram::Term>& terms, const WholeForm& form)
        : columns_{form.columns} {
        terms_.reserve(terms.size());
        for (const auto [i, coefficient] : terms) {
            Digits number = shortest_decimal(coefficient);
            const bool rounded = looks_rounded(number);
            number.places += form.places[i];
            const double far = real(std::max({-columns_[i].lower, columns_[i].upper, Value{1}}));
            if (rounded) doubt += far * std::pow(10.0, -number.places);
            reach_ += far * std::abs(coefficient) * std::pow(10.0, -form.places[i]);
            needed = std::max(needed, number.places);
            continuous = continuous || columns_[i].continuous;
            terms_.emplace_back(i, number);
        }
    }

    /// The largest power of ten at which it fits.
    [[nodiscard]] int room() const {
        return static_cast<int>(std::floor(std::log10(most_reach / std::max(reach_, 1e-100))));
    }

    /// Whole terms that exceed `sign * 10^power` times the sum by `excess` at most.
    std::vector<integer::Term> below(Value sign, int power, Wide& excess) const {
        std::vector<integer::Term> terms;
        terms.reserve(terms_.size());
        for (const auto& [i, number] : terms_) {
            const auto [down, up] = shifted({sign * number.digits, number.places}, power);
            const bool negative = columns_[i].upper <= 0;
            if (down != up && !negative) excess += std::max<Value>(-columns_[i].lower, 0);
            terms.push_back({i, static_cast<Value>(negative ? up : down)});
        }
        return terms;
    }

    /// The power of ten that makes all its numbers whole.
    int needed = -400;
    /// What the last digits of numbers that look rounded can add up to.
    double doubt = 0;
    bool continuous = false;

private:
    std::span<const IntegerColumn> columns_;
    std::vector<std::pair<int, Digits>> terms_;
    double reach_ = 0;
};

/// Adds `terms <= limit`, or the equation, unless it always holds. A whole column that ends the
/// row's force with one step needs no larger coefficient than that takes.
void add_row(std::vector<integer::Term> terms, Wide limit, bool equal,
             std::span<const IntegerColumn> columns, std::vector<Constraint>& rows) {
    Wide least = 0;
    Wide most = 0;
    bool continuous = false;
    for (const auto [i, factor] : terms) {
        least += Wide{factor} * (factor > 0 ? columns[i].lower : columns[i].upper);
        most += Wide{factor} * (factor > 0 ? columns[i].upper : columns[i].lower);
        continuous = continuous || columns[i].continuous;
    }
    if (limit < least || (equal && limit > most))
        return rows.push_back({{}, Relation::at_most, -1});
    if (limit >= most && (!equal || least == most)) return;
    const auto force = static_cast<Value>(most - limit);
    Value common = 0;
    for (auto& [i, factor] : terms) {
        if (!equal && !columns[i].continuous && std::abs(factor) > force) {
            const Value kept = factor > 0 ? force : -force;
            limit -= Wide{factor - kept} * (factor > 0 ? columns[i].upper : columns[i].lower);
            factor = kept;
        }
        common = std::gcd(common, factor);
    }
    if (equal || continuous) common = std::gcd(common, static_cast<Value>(limit));
    for (auto& term : terms) term.coefficient /= common;
    rows.push_back({std::move(terms), equal ? Relation::equal : Relation::at_most,
                    floor_div(static_cast<Value>(limit), common)});
}

/// Returns whether the row is exact.
bool lower_row(const Row& row, const WholeForm& form, std::vector<Constraint>& rows) {
    const DecimalSum sum{row.terms, form};
    const Digits limit = shortest_decimal(row.limit);
    const double doubt =
        std::min(sum.doubt + (looks_rounded(limit) ? std::pow(10.0, -limit.places) : 0),
                 sum.continuous ? 1e-8 : 0.9 * MixedProgram::margin);
    const bool equation = row.relation == Relation::equal;
    const int needed = std::max(
        sum.needed,
        sum.continuous || equation || row.terms.empty() || doubt > 0 ? limit.places : sum.needed);
    const int power = std::min(needed, sum.room());
    const auto benefit =
        static_cast<Wide>(std::min(doubt * std::pow(10.0, power) * (1 + 1e-9), 0x1p60));
    const bool exact = power == needed && benefit == 0;
    for (const Value sign : integer::signs_of(row.relation)) {
        const auto [down, up] = shifted({sign * limit.digits, limit.places}, power);
        Wide side = benefit + (sum.continuous || power < needed ? up : down);
        auto terms = sum.below(sign, power, side);
        add_row(std::move(terms), side, equation && exact, form.columns, rows);
        if (equation && exact) break;
    }
    return exact;
}

/// A size for each continuous variable at which the terms of its rows are most alike.
std::vector<double> usual_sizes(const MixedProgram& program, const Ranges& ranges) {
    std::vector<double> logs(ranges.size());
    for (int pass = 0; pass < 8; ++pass) {
        std::vector<std::pair<double, double>> sums(ranges.size(), {0, 1e-9});
        for (const auto& [terms, relation, limit] : program.constraints()) {
            double level = limit == 0 ? 0 : std::logb(limit);
            for (const auto [i, coefficient] : terms) level += std::logb(coefficient) + logs[i];
            level /= real(terms.size()) + (limit == 0 ? 0 : 1);
            for (const auto [i, coefficient] : terms)
                sums[i] = {sums[i].first + level - std::logb(coefficient), sums[i].second + 1};
        }
        for (std::size_t i = 0; i < logs.size(); ++i) {
            if (!ranges[i].whole)
                logs[i] = std::min(sums[i].first / sums[i].second,
                                   std::logb(std::max(ranges[i].upper - ranges[i].lower, 1e-6)));
        }
    }
    for (double& size : logs) size = std::exp2(std::clamp(size, -40.0, 40.0));
    return logs;
}

/// Propagation moves a bound by whole steps, so a continuous range gets some thousands.
int places_for(const MixedProgram::Variable& x) {
    const double far = std::max(-x.lower, x.upper);
    if (far > 2 * farthest_bound) throw Overflow{"a variable lies beyond 1e15"};
    int places = 0;
    while (!x.whole && places < 6 && (x.upper - x.lower) * std::pow(10.0, places) < 3e3 &&
           far * std::pow(10.0, places) < 1e8)
        ++places;
    return places;
}

}  // namespace

WholeForm::WholeForm(const MixedProgram& source, const Ranges& ranges)
    : constant{source.constant()} {
    const std::vector<double> sizes = usual_sizes(source, ranges);
    std::vector<Row> bounds;
    std::vector<MixedProgram::Term> costs;
    for (int i = 0; const auto& x : ranges) {
        const int power = places.emplace_back(places_for(x));
        const Bracket lower = shifted(shortest_decimal(x.lower), power);
        Bracket upper = shifted(shortest_decimal(x.upper), power);
        // A range from 0 to 1 would be taken for a binary's.
        if (!x.whole && lower.below == 0 && upper.above == 1) upper = {0, 2};
        const auto unit =
            x.whole ? 1 : std::ldexp(1.0, std::ilogb(sizes[i] * std::pow(10.0, power)));
        columns.push_back({static_cast<Value>(lower.below), static_cast<Value>(upper.above),
                           !x.whole && lower.below < upper.above, static_cast<float>(unit)});
        const auto& stated = source.variables()[i];
        if (lower.below != lower.above && x.lower == stated.lower)
            bounds.push_back({{{i}}, Relation::at_least, x.lower});
        if (upper.below != upper.above && x.upper == stated.upper)
            bounds.push_back({{{i}}, Relation::at_most, x.upper});
        if (x.cost != 0) costs.push_back({i, x.cost});
        ++i;
    }
    std::vector<Constraint> rows;
    for (const auto* list : {&source.constraints(), &std::as_const(bounds)}) {
        for (const Row& row : *list) exact_rows = lower_row(row, *this, rows) && exact_rows;
    }

    const DecimalSum cost{costs, *this};
    exact_cost = !cost.continuous && std::max(cost.needed, 0) <= std::min(cost.room(), 18);
    cost_places = exact_cost ? std::max(cost.needed, 0) : std::min(cost.room(), 18);
    std::vector<integer::Variable> variables;
    variables.reserve(columns.size());
    for (const IntegerColumn& column : columns) variables.push_back({column.lower, column.upper});
    // A cost with a continuous part counts as rounded up.
    Wide over = cost.continuous ? 1 : 0;
    for (const auto [i, price] : cost.below(1, cost_places, over)) variables[i].cost = price;
    excess = static_cast<Value>(std::min<Wide>(over, max_total));
    program = {std::move(variables), std::move(rows)};
}

std::vector<double> WholeForm::values_of(std::span<const double> point) const {
    std::vector<double> values(point.begin(), point.end());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] /= real(reading::power_of_ten(places[i]));
    return values;
}

double WholeForm::cost_of(Value cost) const {
    return (reading::Exact{Digits{cost, cost_places}} + exactly(constant)).real();
}

double WholeForm::bound_of(Value bound) const {
    // Digits beyond the tenth would only be noise to the reader.
    const double size = std::max(1.0, std::abs(cost_of(bound)));
    const int spare =
        exact_cost ? 0 : std::clamp(cost_places + static_cast<int>(std::log10(size)) - 9, 0, 18);
    const Value kept = floor_div(bound - excess, reading::power_of_ten(spare));
    const reading::Exact proven =
        reading::Exact{Digits{kept, cost_places - spare}} + exactly(constant);
    const double nearest = proven.real();
    return proven < exactly(nearest) ? std::nextafter(nearest, -HUGE_VAL) : nearest;
}

Value WholeForm::cutoff_of(double cost) const {
    const long double scale = std::pow(10.0L, cost_places);
    const long double level = (static_cast<long double>(cost) - constant) * scale;
    const long double cutoff =
        exact_cost ? std::round(level)
                   : std::floor(level - (1e-8L * std::max(1.0, std::abs(cost)) * scale));
    return static_cast<Value>(std::clamp<long double>(cutoff, -max_total, max_total));
}

}  // namespace reductio::internal::mixed
