#include "reductio/sat/internal/weighting_walk.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace reductio::internal {
namespace {

/// What a falsified hard clause gains at a local optimum.
constexpr Value penalty_step = 16;

Assignment decimated(const CostClauses& clauses, Rng& rng) {
    std::vector<int> order(clauses.size() - clauses.hard);
    std::iota(order.begin(), order.end(), clauses.hard);
    rng.shuffle(order);
    // By the binary order of the weights, which needs no comparison sort.
    std::array<std::vector<int>, 64> by_weight;
    for (const int clause : order) {
        by_weight[std::countl_zero(static_cast<std::uint64_t>(clauses.weights[clause]))].push_back(
            clause);
    }
    Propagation propagation{clauses};
    const auto value_of = [&](int literal) { return propagation.truth()[variable_of(literal)]; };
    for (const auto& alike : by_weight) {
        for (const int index : alike) {
            const auto clause = clauses.clauses[index];
            const auto is_true = [&](int literal) {
                return value_of(literal) == (literal > 0 ? 1 : 0);
            };
            const auto free = std::ranges::find(clause, -1, value_of);
            if (free != clause.end() && std::ranges::none_of(clause, is_true))
                propagation.assign(*free);
        }
    }
    for (int variable = 1; variable <= clauses.variables; ++variable) {
        propagation.assign(rng.below(2) == 0 ? variable : -variable);
    }
    return propagation.truth();
}

}  // namespace

WeightingWalk::WeightingWalk(const CostClauses& clauses, const std::optional<Assignment>& start,
                             Rng rng)
    : clauses_{&clauses}, rng_{rng}, states_(clauses.size()), best_cost_{clauses.beyond} {
    if (clauses.size() > clauses.hard) {
        mean_weight_ = std::accumulate(clauses.weights.begin(), clauses.weights.end(), 0.0) /
                       (clauses.size() - clauses.hard);
    }
    reset(start ? *start : decimated(clauses, rng_));
}

void WeightingWalk::reset(Assignment truth) {
    truth_ = std::move(truth);
    since_best_.resize(truth_.size());
    for (int clause = 0; clause < clauses_->size(); ++clause) {
        states_[clause].weight = is_hard(clause) ? penalty_step : clauses_->weights[clause];
    }
    price_ = 1e-3 / mean_weight_;
    variables_.assign(truth_.size(), {});
    gaining_.clear();
    recount();
    keep_if_best();
}

void WeightingWalk::recount() {
    for (Variable& variable : variables_) variable.penalty = variable.cost = 0;
    for (auto& list : falsified_) list.clear();
    cost_ = clauses_->certain;
    for (int clause = 0; clause < clauses_->size(); ++clause) {
        Clause& state = states_[clause];
        state = {state.weight};
        for (const int literal : clauses_->clauses[clause]) {
            if (!holds(literal, truth_)) continue;
            ++state.true_count;
            state.true_variables ^= variable_of(literal);
        }
        if (state.true_count == 0) falsify(clause);
        if (state.true_count == 1) credit(state.true_variables, clause, -state.weight);
    }
    work_ += static_cast<double>(clauses_->clauses.entries().size());
}

void WeightingWalk::list(int variable) {
    if (variables_[variable].listed || score(variable) <= 0) return;
    variables_[variable].listed = true;
    gaining_.push_back(variable);
}

void WeightingWalk::credit(int variable, int clause, Value amount) {
    (is_hard(clause) ? variables_[variable].penalty : variables_[variable].cost) += amount;
    if (amount > 0) list(variable);
}

void WeightingWalk::credit_all(int clause, Value amount) {
    const auto literals = clauses_->clauses[clause];
    for (const int literal : literals) credit(variable_of(literal), clause, amount);
    work_ += static_cast<double>(literals.size());
}

void WeightingWalk::falsify(int clause) {
    auto& list = falsified_[is_hard(clause) ? 0 : 1];
    states_[clause].place = static_cast<int>(list.size());
    list.push_back(clause);
    if (!is_hard(clause)) cost_ += states_[clause].weight;
    credit_all(clause, states_[clause].weight);
}

void WeightingWalk::satisfy(int clause) {
    auto& list = falsified_[is_hard(clause) ? 0 : 1];
    states_[list.back()].place = states_[clause].place;
    list[states_[clause].place] = list.back();
    list.pop_back();
    if (!is_hard(clause)) cost_ -= states_[clause].weight;
    credit_all(clause, -states_[clause].weight);
}

void WeightingWalk::flip(int variable) {
    truth_[variable] ^= 1;
    const int now_true = truth_[variable] != 0 ? variable + 1 : -variable - 1;
    for (const int clause : clauses_->holding(now_true)) {
        Clause& state = states_[clause];
        if (++state.true_count == 1) {
            satisfy(clause);
            credit(variable, clause, -state.weight);
        } else if (state.true_count == 2) {
            credit(state.true_variables, clause, state.weight);
        }
        state.true_variables ^= variable;
    }
    for (const int clause : clauses_->holding(-now_true)) {
        Clause& state = states_[clause];
        state.true_variables ^= variable;
        if (--state.true_count == 0) {
            credit(variable, clause, state.weight);
            falsify(clause);
        } else if (state.true_count == 1) {
            credit(state.true_variables, clause, -state.weight);
        }
    }
    work_ += 4 + static_cast<double>(degree(variable));
    variables_[variable].flipped_at = ++flips_;
    if (since_best_.size() < truth_.size()) since_best_.push_back(variable);
    keep_if_best();
}

void WeightingWalk::keep_if_best() {
    if (cost_ >= best_cost_ || !falsified_[0].empty()) return;
    best_cost_ = cost_;
    if (since_best_.size() == truth_.size()) {
        best_ = truth_;
    } else {
        for (const int variable : since_best_) best_[variable] ^= 1;
    }
    since_best_.clear();
}

/// Ties go to the variable that has rested longest.
bool WeightingWalk::better(int variable, int other) const {
    if (other < 0) return true;
    const double lead = score(variable) - score(other);
    return lead > 0 ||
           (lead == 0 && variables_[variable].flipped_at < variables_[other].flipped_at);
}

/// The best of a sample, or -1 at a local optimum.
int WeightingWalk::gaining_flip() {
    constexpr std::size_t sample = 50;
    int best = -1;
    for (std::size_t seen = 0; seen < std::min(sample, gaining_.size()); ++work_) {
        const std::size_t place = gaining_.size() > sample ? rng_.below(gaining_.size()) : seen;
        const int variable = gaining_[place];
        if (score(variable) <= 0) {
            variables_[variable].listed = false;
            gaining_[place] = gaining_.back();
            gaining_.pop_back();
            continue;
        }
        ++seen;
        if (better(variable, best)) best = variable;
    }
    return best;
}

void WeightingWalk::raise_weights() {
    for (const int clause : falsified_[0]) {
        states_[clause].weight += penalty_step;
        credit_all(clause, penalty_step);
    }
    if (cost_ < best_cost_) return;
    price_ = (price_ + (1 / mean_weight_)) * growth_;
    if (price_ * mean_weight_ > 1e5) {
        // Forgets most of what it has learnt, which also keeps the numbers small.
        price_ /= 4;
        // Covers gain by a fast pace, and formulas with long chains of implications by a slow one.
        growth_ = rng_.chance(0.7) ? 1.001 : 1.0002;
        for (int clause = 0; clause < clauses_->hard; ++clause) {
            states_[clause].weight = penalty_step + (states_[clause].weight / 4);
        }
        recount();
    }
    // The price lifts the scores within falsified soft clauses. Where those are many, they are
    // looked through only as often as the other work pays for.
    if (work_ - relisted_at_ < static_cast<double>(falsified_[1].size()) / 4) return;
    for (const int clause : falsified_[1]) {
        const auto literals = clauses_->clauses[clause];
        for (const int literal : literals) list(variable_of(literal));
        // So many clauses miss the cache.
        work_ += static_cast<double>(literals.size()) * (falsified_[1].size() > 10'000 ? 4 : 1);
    }
    relisted_at_ = work_;
}

/// Mends a random falsified clause, a hard one if there is any.
int WeightingWalk::escaping_flip() {
    const auto& list = falsified_[falsified_[0].empty() ? 1 : 0];
    const auto clause = clauses_->clauses[list[rng_.below(list.size())]];
    if (rng_.chance(0.1)) return variable_of(clause[rng_.below(clause.size())]);
    int best = -1;
    for (const int literal : clause) {
        if (better(variable_of(literal), best)) best = variable_of(literal);
    }
    work_ += static_cast<double>(clause.size());
    return best;
}

void WeightingWalk::walk(double work, const Control& control) {
    Allowance allowance{control};
    for (const double end = work_ + work; work_ < end && best_cost_ > clauses_->certain;) {
        const double before = work_;
        int variable = gaining_flip();
        if (variable < 0) {
            raise_weights();
            variable = escaping_flip();
        }
        flip(variable);
        if (!allowance.spend(work_ - before)) return;
    }
}

void WeightingWalk::anneal(double work, const Control& control) {
    if (!has_best() || best_cost_ == clauses_->certain) return;
    reset(best_);
    const auto soft = std::span{clauses_->weights}.subspan(clauses_->hard);
    const Temperatures range = flip_temperatures({soft.begin(), soft.end()}, *this);
    const double sweep = (1.5 * clauses_->variables) +
                         (0.5 * static_cast<double>(clauses_->clauses.entries().size()));
    for (Cooling cooling{range, std::max(4 * sweep, work), control};
         !cooling.done() && best_cost_ > clauses_->certain; cooling.spend(sweep)) {
        sweep_flips(*this, cooling.temperature(), rng_, control);
    }
}

}  // namespace reductio::internal
