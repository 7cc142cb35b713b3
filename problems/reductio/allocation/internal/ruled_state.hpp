#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <optional>
#include <span>
#include <vector>

#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/loads/sum_state.hpp"

namespace reductio::internal {

/// A plan that obeys the pins, and pays a fee while it breaks any other rule. It
/// remembers the best feasible plan that `record` has seen.
class RuledState {
public:
    /// At first, a typical job pays `fee` for breaking a rule.
    RuledState(const Allocation& instance, const SumState::Layout& layout, const Assignment& start,
               Value floor, double fee)
        : instance_{&instance},
          sizes_{instance.data().sizes},
          partners_{instance},
          sums_{layout},
          growths_(instance.machines()),
          costs_(instance.machines()) {
        sums_.reset(start, floor);
        const auto total = static_cast<double>(std::reduce(sizes_.begin(), sizes_.end()));
        const double size =
            std::max(total, 1.0) / static_cast<double>(std::max<std::size_t>(start.size(), 1));
        for (const Value held : instance.fills(start)) {
            const Value room = capacity_of(instance, static_cast<int>(budgets_.size())) - held;
            budgets_.push_back({room, fee / size, size});
        }
        Value clashes = 0;
        for (int job = 0; job < std::ssize(start); ++job)
            clashes += partners_.clashes(job, start[job], start);
        budgets_.push_back({-clashes / 2, fee, 1});
        const Value allowed = std::min(instance.data().max_moves.value_or(max_total), max_total);
        budgets_.push_back({allowed - instance.moves(start), fee, 1});
        broken_ = std::ranges::count_if(budgets_, [](const Budget& one) { return one.left < 0; });
        record();
    }

    /// Move jobs through this class only.
    [[nodiscard]] SumState& sums() { return sums_; }
    [[nodiscard]] int machine_of(int job) const { return sums_.assignment()[job]; }
    [[nodiscard]] bool feasible() const { return broken_ == 0; }
    [[nodiscard]] bool reached(Value goal) const { return best_ && best_value_ <= goal; }
    [[nodiscard]] std::optional<Assignment>& best() { return best_; }
    /// Steps of about a nanosecond so far.
    [[nodiscard]] std::int64_t work() const { return sums_.work() + partner_work_; }

    /// Raises the fees of the broken rules. With a `least` fee, the others fall towards it.
    void adapt_fees(std::optional<double> least) {
        for (Budget& budget : budgets_) {
            if (budget.left < 0) {
                budget.fee = std::min(budget.fee * (least ? 1.1 : 1.3), 1e30);
            } else if (least) {
                budget.fee = std::max(budget.fee / 1.04, *least / budget.unit);
            }
        }
    }

    /// Sets `costs` to what each move of `job` costs with its fees, or to infinity where it is
    /// none, and returns the cheapest other machine: the job's own if it has none.
    int price(int job) {
        const int from = machine_of(job);
        sums_.price(job, growths_);
        partner_work_ += 4 * partners_.count(job) * std::ssize(costs_);
        int best = from;
        for (int to = 0; to < std::ssize(costs_); ++to) {
            costs_[to] = to == from || !instance_->allows(job, to)
                             ? HUGE_VAL
                             : static_cast<double>(growths_[to]) + fees(job, from, to);
            if (costs_[to] < (best == from ? HUGE_VAL : costs_[best])) best = to;
        }
        return best;
    }
    [[nodiscard]] std::vector<double>& costs() { return costs_; }

    /// Returns what the move cost, with its fees.
    double move(int job, int to) {
        const int from = machine_of(job);
        const double fee = fees(job, from, to);
        const Value before = sums_.value();
        take(budgets_[from], -sizes_[job]);
        take(budgets_[to], sizes_[job]);
        take(budgets_[costs_.size()], clashes_added(job, from, to));
        take(budgets_.back(), moves_added(job, from, to));
        partner_work_ += 8 * partners_.count(job);
        sums_.move(job, to);
        if (moved_.size() < sizes_.size()) moved_.push_back(job);
        return static_cast<double>(sums_.value() - before) + fee;
    }

    void record() {
        if (broken_ > 0 || (best_ && sums_.value() >= best_value_)) return;
        if (!best_ || moved_.size() == sizes_.size()) best_ = sums_.assignment();
        for (const int job : moved_) (*best_)[job] = machine_of(job);
        moved_.clear();
        best_value_ = sums_.value();
    }

private:
    /// A capacity, the limit on moves, or that of no clashes within groups.
    struct Budget {
        Value left;
        /// For each unit by which it is exceeded.
        double fee;
        /// What a typical job takes of it.
        double unit;

        [[nodiscard]] double cost(Value taken) const {
            return fee * static_cast<double>(std::max<Value>(taken - left, 0) -
                                             std::max<Value>(-left, 0));
        }
    };

    [[nodiscard]] Value moves_added(int job, int from, int to) const {
        return (instance_->is_move(job, to) ? 1 : 0) - (instance_->is_move(job, from) ? 1 : 0);
    }

    [[nodiscard]] Value clashes_added(int job, int from, int to) const {
        return partners_.clashes(job, to, sums_.assignment()) -
               partners_.clashes(job, from, sums_.assignment());
    }

    [[nodiscard]] double fees(int job, int from, int to) const {
        return budgets_[from].cost(-sizes_[job]) + budgets_[to].cost(sizes_[job]) +
               budgets_.back().cost(moves_added(job, from, to)) +
               (partners_.count(job) == 0
                    ? 0
                    : budgets_[costs_.size()].cost(clashes_added(job, from, to)));
    }

    void take(Budget& budget, Value amount) {
        broken_ -= budget.left < 0 ? 1 : 0;
        budget.left -= amount;
        broken_ += budget.left < 0 ? 1 : 0;
    }

    const Allocation* instance_;
    std::span<const Value> sizes_;
    Partners partners_;
    std::int64_t partner_work_ = 0;
    SumState sums_;
    /// One for each machine, and then those of the clashes and the moves.
    std::vector<Budget> budgets_;
    std::ptrdiff_t broken_ = 0;
    std::vector<Value> growths_;
    std::vector<double> costs_;

    std::optional<Assignment> best_;
    Value best_value_ = 0;
    /// The jobs whose place may differ in `best_`; complete only while shorter than that.
    std::vector<int> moved_;
};

}  // namespace reductio::internal
