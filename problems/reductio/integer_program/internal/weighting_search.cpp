#include "reductio/integer_program/internal/weighting_search.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal::integer {
namespace {

double as_real(Value number) { return static_cast<double>(number); }

Value cheap_end(const Variable& variable) {
    if (variable.cost == 0) return std::clamp<Value>(0, variable.lower, variable.upper);
    return variable.cost > 0 ? variable.lower : variable.upper;
}

}  // namespace

WeightingSearch::WeightingSearch(const IntegerProgram& program, const Control& control)
    : program_{program},
      control_{&control},
      starts_(program.variables().size() + 1),
      memories_(program.variables().size()),
      rng_{control.seed} {
    Allowance allowance{control};
    double costs = 0;
    for (const Variable& variable : program.variables()) {
        values_.push_back(cheap_end(variable));
        cost_ += variable.cost * values_.back();
        costs += std::abs(as_real(variable.cost));
    }
    price_ = costs > 0 ? static_cast<double>(values_.size()) / costs : 0;
    for (const auto& [terms, relation, limit] : program.constraints()) {
        if (!allowance.spend(10 + static_cast<double>(terms.size()))) return;
        for (const Term& term : terms) starts_[term.variable] += signs_of(relation).size();
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    uses_.resize(starts_.back());
    for (int index = 0; const auto& [terms, relation, limit] : program.constraints()) {
        for (const Value sign : signs_of(relation)) {
            Row row{.slack = sign * limit, .constraint = index, .sign = static_cast<int>(sign)};
            double size = 1e-9;
            for (const auto [variable, coefficient] : terms) {
                uses_[--starts_[variable]] = {static_cast<int>(rows_.size()), sign * coefficient};
                row.slack -= sign * coefficient * values_[variable];
                size += std::abs(as_real(coefficient));
            }
            row.weight = row.step = static_cast<double>(terms.size()) / size;
            rows_.push_back(row);
        }
        ++index;
        if (!allowance.spend(10 + 5 * static_cast<double>(terms.size()))) return;
    }
    savers_ = IndexSet{values_.size()};
    violated_ = IndexSet{rows_.size()};
    for (int i = 0; std::cmp_less(i, rows_.size()); ++i) violated_.set(i, rows_[i].slack < 0);
    ready_ = true;
}

void WeightingSearch::advance(Standing& standing, Allowance& allowance) {
    if (!ready_) return;
    if (standing.solution && standing.cost < known_cost_) jump_to(*standing.solution, allowance);
    Value to_beat = standing.cost;
    // A solution is copied only as the search leaves it, since a descent passes through many.
    const auto keep_solution = [&] {
        if (!violated_.empty() || cost_ >= standing.cost) return;
        standing.cost = cost_;
        standing.solution = values_;
        work_ += static_cast<double>(values_.size()) / 4;
    };
    while (to_beat > standing.bound && allowance.spend(std::exchange(work_, 20))) {
        if (violated_.empty()) to_beat = std::min(to_beat, cost_);
        if (cost_ >= to_beat) {
            if (savers_.empty()) break;
            const Move move = best_saving(cost_ - to_beat + 1);
            if (move.score < 0) {
                keep_solution();
                price_ += 0.05 * (-move.score - price_);
            }
            take(move, 1);
            continue;
        }
        ++step_;
        const Move move = best_repair(rows_[violated_.members()[rng_.below(violated_.size())]]);
        if (move.variable >= 0) take(move, 1 + rng_.below(3));
        raise_weights();
    }
    keep_solution();
    known_cost_ = standing.cost;
}

void WeightingSearch::jump_to(const Solution& values, Allowance& allowance) {
    for (int i = 0; std::cmp_less(i, values.size()); ++i) {
        if (values[i] == values_[i]) continue;
        apply(i, values[i] - values_[i]);
        if (!allowance.spend(std::exchange(work_, 0)) && control_->stopped()) return;
    }
}

void WeightingSearch::apply(int variable, Value change) {
    const Variable& range = program_.variables()[variable];
    values_[variable] += change;
    cost_ += range.cost * change;
    savers_.set(variable, range.cost != 0 && values_[variable] != cheap_end(range));
    for (const auto [row, coefficient] : uses_of(variable)) {
        const bool was_violated = rows_[row].slack < 0;
        rows_[row].slack -= coefficient * change;
        if (was_violated != (rows_[row].slack < 0)) violated_.set(row, !was_violated);
    }
    work_ += 2 * static_cast<double>(uses_of(variable).size());
}

void WeightingSearch::take(const Move& move, int tenure) {
    apply(move.variable, move.change);
    Memory& memory = memories_[move.variable];
    memory.moved = step_;
    (move.change > 0 ? memory.no_fall : memory.no_rise) = step_ + tenure;
}

bool WeightingSearch::forbidden(int variable, Value change) const {
    return step_ <= (change > 0 ? memories_[variable].no_rise : memories_[variable].no_fall);
}

/// By how much a move lowers the weighted violation.
double WeightingSearch::gain(int variable, Value change) {
    double sum = 0;
    for (const auto [index, coefficient] : uses_of(variable)) {
        const Row& row = rows_[index];
        const Value after = row.slack - coefficient * change;
        sum += row.weight * as_real(std::min<Value>(after, 0) - std::min<Value>(row.slack, 0));
    }
    work_ += 5 + 0.7 * static_cast<double>(uses_of(variable).size());
    return sum;
}

/// How much of the rows' weighted slack a move uses up.
double WeightingSearch::strain(int variable, Value change) const {
    double sum = 0;
    for (const auto [row, coefficient] : uses_of(variable)) {
        sum += rows_[row].weight * as_real(std::max<Value>(coefficient * change, 0));
    }
    return sum;
}

/// Of two equal moves, that of the variable which has rested longer is taken.
void WeightingSearch::consider(Move& best, const Move& move) const {
    if (best.variable < 0 || move.score > best.score ||
        (move.score == best.score &&
         memories_[move.variable].moved < memories_[best.variable].moved)) {
        best = move;
    }
}

WeightingSearch::Move WeightingSearch::best_repair(const Row& row) {
    constexpr int most_tried = 200;
    const std::vector<Term>& terms = program_.constraints()[row.constraint].terms;
    Move best;
    Move fallback;
    int tried = 0;
    std::size_t at = terms.empty() ? 0 : rng_.below(terms.size());
    for (std::size_t left = terms.size(); left > 0 && tried < most_tried; --left) {
        at = at + 1 == terms.size() ? 0 : at + 1;
        const auto [variable, coefficient] = terms[at];
        const Variable& range = program_.variables()[variable];
        const bool rise = row.sign * coefficient < 0;
        Value units = rise ? range.upper - values_[variable] : values_[variable] - range.lower;
        ++work_;
        if (units == 0) continue;
        if (units > 1) units = std::min(units, ceil_div(-row.slack, std::abs(coefficient)));
        const Value change = rise ? units : -units;
        if (forbidden(variable, change)) {
            consider(fallback, {variable, change, 0});
            continue;
        }
        ++tried;
        const double score = gain(variable, change) - price_ * as_real(range.cost * change);
        consider(best, {variable, change, score});
    }
    return best.variable >= 0 ? best : fallback;
}

/// Towards the cheap end: as far as saves `needed`, or farther if no row objects.
Value WeightingSearch::saving_change(int variable, Value needed) {
    const Variable& range = program_.variables()[variable];
    const Value whole = cheap_end(range) - values_[variable];
    if (std::abs(whole) == 1) return whole;
    const Value direction = whole > 0 ? 1 : -1;
    Value units = std::abs(whole);
    for (const auto [row, coefficient] : uses_of(variable)) {
        if (direction * coefficient <= 0) continue;
        units = std::min(units, rows_[row].slack / (direction * coefficient));
    }
    work_ += 3 * static_cast<double>(uses_of(variable).size());
    if (units <= 0) units = std::min(std::abs(whole), ceil_div(needed, std::abs(range.cost)));
    return direction * units;
}

/// Its score is the gain for each unit saved.
WeightingSearch::Move WeightingSearch::best_saving(Value needed) {
    constexpr std::size_t most_tried = 60;
    const std::vector<int>& savers = savers_.members();
    Move best;
    Move fallback;
    for (std::size_t i = 0; i < std::min(savers.size(), most_tried); ++i) {
        // The first descent of a large program cannot afford to be choosy.
        if (best.score > 0 && i * savers.size() > 100'000) break;
        const int variable = savers[savers.size() <= most_tried ? i : rng_.below(savers.size())];
        const Value change = saving_change(variable, needed);
        const double saved = -as_real(program_.variables()[variable].cost * change);
        double score = gain(variable, change) / saved;
        // Among the savings that do no harm, the largest for the slack that it takes.
        if (score == 0) score = 1e-30 * saved / (1e-3 + strain(variable, change));
        consider(forbidden(variable, change) ? fallback : best, {variable, change, score});
    }
    return best.variable >= 0 ? best : fallback;
}

void WeightingSearch::raise_weights() {
    constexpr std::size_t most_raised = 50;
    const std::vector<int>& violated = violated_.members();
    for (std::size_t i = 0; i < std::min(violated.size(), most_raised); ++i) {
        Row& row =
            rows_[violated[violated.size() <= most_raised ? i : rng_.below(violated.size())]];
        row.weight += row.step;
        work_ += 2;
    }
}

}  // namespace reductio::internal::integer
