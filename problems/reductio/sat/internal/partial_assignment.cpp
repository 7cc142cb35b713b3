#include "reductio/sat/internal/partial_assignment.hpp"

#include <algorithm>

namespace reductio::internal {
namespace {

int choice_of(int literal) {
    return static_cast<int>(literal_index(variable_of(literal), literal > 0 ? 1 : 0));
}

}  // namespace

PartialAssignment::PartialAssignment(const OpenClauses& open, const Control& control)
    : open_{&open},
      control_{&control},
      clauses_(open.clauses.size()),
      made_(open.by_literal.size()),
      prices_(open.by_literal.size()),
      marks_(open.variables) {
    for (std::size_t index = 0; index < clauses_.size(); ++index) {
        Clause& clause = clauses_[index];
        clause.weight = open.weights[index];
        for (const int literal : open.clauses[index]) {
            ++clause.free;
            clause.free_choices ^= choice_of(literal);
        }
    }
}

/// Counts a choice in its clauses, and visits those that it makes units.
template <class Visit>
void PartialAssignment::enter(int choice, const Visit& visit) {
    for (const int side : {0, 1}) {
        const int own = choice ^ side ^ 1;
        const auto indices = open_->by_literal[own];
        work_ += indices.size();
        for (const int index : indices) {
            Clause& clause = clauses_[index];
            ++clause.count[side];
            --clause.free;
            clause.free_choices ^= own;
            if (clause.unit()) visit(index, clause);
        }
    }
}

template <class Visit>
void PartialAssignment::leave(int choice, const Visit& visit) {
    for (const int side : {0, 1}) {
        const int own = choice ^ side ^ 1;
        for (const int index : open_->by_literal[own]) {
            Clause& clause = clauses_[index];
            if (clause.unit()) visit(clause);
            --clause.count[side];
            ++clause.free;
            clause.free_choices ^= own;
        }
    }
}

void PartialAssignment::choose(int choice) {
    chosen_.push_back(choice);
    made_[choice] = 1;
    lost_ += prices_[choice];
    enter(choice, [&](int, const Clause& unit) { prices_[unit.wanted() ^ 1] += unit.weight; });
}

void PartialAssignment::undo(std::size_t kept) {
    for (; chosen_.size() > kept; chosen_.pop_back()) {
        const int choice = chosen_.back();
        leave(choice, [&](const Clause& unit) { prices_[unit.wanted() ^ 1] -= unit.weight; });
        lost_ -= prices_[choice];
        made_[choice] = 0;
    }
}

bool PartialAssignment::has_time() {
    if (work_ >= poll_at_) {
        poll_at_ = work_ + 200'000;
        if (control_->stopped()) end_at_ = 0;
    }
    return work_ < end_at_;
}

/// Makes a choice on trial, and all that follow if no clause with weight left is to be violated.
/// If that fails, the clauses to blame join the core.
bool PartialAssignment::refutes(Trial trial) {
    std::optional<int> conflict;
    const auto imply = [&](Trial next) {
        if (made_[next.choice] != 0) return;
        if (made_[next.choice ^ 1] != 0) {
            conflict = next.reason;
        } else if (prices_[next.choice] > 0) {
            core_.push_back(&prices_[next.choice]);
            conflict = next.reason;
        } else {
            made_[next.choice] = 1;
            trials_.push_back(next);
        }
    };
    imply(trial);
    while (!conflict && entered_ < trials_.size()) {
        enter(trials_[entered_++].choice, [&](int index, const Clause& unit) {
            if (!conflict && unit.weight > 0) imply({unit.wanted(), index});
        });
    }
    if (conflict) collect(*conflict);
    return conflict.has_value();
}

void PartialAssignment::collect(int conflict) {
    const auto blame = [&](int clause) {
        core_.push_back(&clauses_[clause].weight);
        for (const int literal : open_->clauses[clause]) marks_[variable_of(literal)] = conflicts_;
    };
    ++conflicts_;
    if (conflict >= 0) blame(conflict);
    for (std::size_t place = trials_.size(); place-- > 0;) {
        const auto [choice, reason] = trials_[place];
        if (marks_[choice / 2] != conflicts_) continue;
        core_start_ = std::min(core_start_, place);
        if (reason == by_price) core_.push_back(&prices_[choice ^ 1]);
        if (reason >= 0) blame(reason);
    }
}

void PartialAssignment::retract(std::size_t kept) {
    for (; trials_.size() > kept; trials_.pop_back()) {
        const int choice = trials_.back().choice;
        made_[choice] = 0;
        if (entered_ < trials_.size()) continue;
        leave(choice, [](const Clause&) {});
        --entered_;
    }
}

/// Takes the least weight of the core from all its members, and returns it. The trials before the
/// core's first are propagated in full and rest on none of its clauses, so they stay.
Value PartialAssignment::spend_core() {
    Value least = max_total;
    for (const Value* weight : core_) least = std::min(least, *weight);
    for (Value* weight : core_) {
        *weight -= least;
        spent_.emplace_back(weight, least);
    }
    retract(core_start_);
    return least;
}

/// Ends with every unit that has weight left satisfied on trial, unless room or time runs out.
Value PartialAssignment::propagate_units(Value room) {
    Value gain = 0;
    for (int choice = 0; std::cmp_less(choice, made_.size()) && gain < room && has_time();) {
        core_.clear();
        core_start_ = trials_.size();
        if (prices_[choice ^ 1] == 0 || !is_free(choice / 2) || !refutes({choice, by_price})) {
            ++choice;
            continue;
        }
        choice = trials_[core_start_].choice;
        gain += spend_core();
    }
    return gain;
}

Value PartialAssignment::probe(Value room) {
    Value gain = 0;
    for (int variable = 0; variable < open_->variables && gain < room && has_time(); ++variable) {
        if (!is_free(variable)) continue;
        const std::size_t kept = trials_.size();
        core_.clear();
        core_start_ = kept;
        const auto fails = [&](int choice) {
            const bool failed = refutes({choice, by_probe});
            retract(kept);
            return failed;
        };
        if (!fails(2 * variable) || !fails((2 * variable) + 1)) continue;
        std::ranges::sort(core_);
        core_.erase(std::unique(core_.begin(), core_.end()), core_.end());
        gain += spend_core();
        gain += propagate_units(room - gain);
    }
    return gain;
}

Value PartialAssignment::least_loss(Value limit, std::vector<int>& forced) {
    work_ += made_.size();
    end_at_ = work_ + 20'000'000;
    Value loss = lost_;
    for (int variable = 0; variable < open_->variables; ++variable) {
        Value* prices = &prices_[2 * variable];
        if (prices[0] == 0 || prices[1] == 0 || !is_free(variable)) continue;
        core_.assign({prices, prices + 1});
        loss += spend_core();
    }
    loss += propagate_units(limit - loss);
    loss += probe(limit - loss);
    retract(0);

    forced.clear();
    for (int choice = 0; loss < limit && std::cmp_less(choice, made_.size()); ++choice) {
        if (loss + prices_[choice] >= limit && is_free(choice / 2)) forced.push_back(choice ^ 1);
    }
    for (const auto& [weight, amount] : spent_) *weight += amount;
    spent_.clear();
    return loss;
}

std::optional<int> PartialAssignment::branch() {
    work_ += clauses_.size();
    pressures_.assign(prices_.begin(), prices_.end());
    for (std::size_t index = 0; index < clauses_.size(); ++index) {
        const Clause& clause = clauses_[index];
        if (clause.free < 2 || clause.split()) continue;
        // A clause counts for most against the choices that would make it a unit.
        const double pressure =
            static_cast<double>(clause.weight) * (clause.free == 2 ? 2 : 1.0 / clause.free);
        for (const int literal : open_->clauses[index]) {
            if (clause.count[0] == 0) pressures_[choice_of(literal)] += pressure;
            if (clause.count[1] == 0) pressures_[choice_of(-literal)] += pressure;
        }
    }
    std::optional<int> best;
    double most = 0;
    for (int variable = 0; variable < open_->variables; ++variable) {
        const double on_false = pressures_[2 * variable];
        const double on_true = pressures_[(2 * variable) + 1];
        const double score = (on_false * on_true) + on_false + on_true;
        if (score <= most || !is_free(variable)) continue;
        most = score;
        best = (2 * variable) + (on_true < on_false ? 1 : 0);
    }
    return best;
}

Assignment PartialAssignment::truth() const {
    Assignment truth(open_->variables);
    for (const int choice : chosen_) truth[choice / 2] = choice % 2;
    return truth;
}

}  // namespace reductio::internal
