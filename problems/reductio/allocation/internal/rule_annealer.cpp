#include "reductio/allocation/internal/rule_annealer.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/loads/cooling.hpp"

namespace reductio::internal {
namespace {

/// A capacity, or the limit on moves.
struct Budget {
    Value left;
    /// For each unit by which it is exceeded.
    double fee;
    /// What a typical job takes of it.
    double unit;

    [[nodiscard]] double cost(Value taken) const {
        return fee *
               static_cast<double>(std::max<Value>(taken - left, 0) - std::max<Value>(-left, 0));
    }
};

class RuleAnnealer {
public:
    RuleAnnealer(const Allocation& instance, const SumState::Layout& layout,
                 const Assignment& start, const RuleRun& run, Rng& rng)
        : instance_{&instance},
          sizes_{instance.data().sizes},
          run_{run},
          rng_{&rng},
          state_{layout},
          growths_(instance.machines()),
          costs_(instance.machines()),
          rests_(start.size()) {
        state_.reset(start, run.floor);
        const auto total = static_cast<double>(std::reduce(sizes_.begin(), sizes_.end()));
        const double size =
            std::max(total, 1.0) / static_cast<double>(std::max<std::size_t>(start.size(), 1));
        for (const Value held : instance.fills(start)) {
            const Value room = capacity_of(instance, static_cast<int>(budgets_.size())) - held;
            budgets_.push_back({room, run.from / size, size});
        }
        const Value allowed = std::min(instance.data().max_moves.value_or(max_total), max_total);
        budgets_.push_back({allowed - instance.moves(start), run.from, 1});
        broken_ = std::ranges::count_if(budgets_, [](const Budget& one) { return one.left < 0; });
        record();
    }

    std::optional<Assignment> run(const Control& control) {
        const Control annealing = control.share(0.92);
        Cooling cooling{run_.from, run_.to, run_.work, annealing};
        while (!cooling.done() && !reached()) sweep(cooling, cooling.temperature());

        // Fees only rise from here on, so the walk ends at a feasible local optimum if it can.
        relenting_ = false;
        Cooling closing{1, 1, 1e6 + run_.work / 4, control};
        for (int calm = 0; calm < 2 && !closing.done() && !reached();) {
            const Value before = state_.value();
            std::ranges::fill(rests_, 0);
            sweep(closing, 0.02 * run_.to);
            calm += broken_ == 0 && state_.value() >= before ? 1 : 0;
        }
        return std::move(best_);
    }

private:
    [[nodiscard]] bool reached() const { return best_ && best_value_ <= run_.goal; }

    void sweep(Cooling& cooling, double temperature) {
        const int period = std::max(4, static_cast<int>(rests_.size() / 16));
        const auto going = [&] {
            return !cooling.stopped() && cooling.overdraft() < 1e8 && !reached();
        };
        for (int job = 0; job < std::ssize(rests_) && going(); ++job) {
            if (++visits_ % period == 0) adapt_fees(temperature);
            if (rests_[job] > 0) {
                --rests_[job];
                continue;
            }
            offer_move(job, temperature);
            swap_credit_ += run_.swap_share / (1 - run_.swap_share) * book_work(cooling);
            while (swap_credit_ > 0 && going()) {
                offer_push(temperature);
                swap_credit_ -= book_work(cooling);
            }
        }
        book_work(cooling);
    }

    double book_work(Cooling& cooling) {
        const auto work =
            static_cast<double>(state_.work() - booked_ + 30 + 6 * std::ssize(costs_));
        booked_ = state_.work();
        cooling.spend(work);
        return work;
    }

    void adapt_fees(double temperature) {
        for (Budget& budget : budgets_) {
            if (budget.left < 0) {
                budget.fee = std::min(budget.fee * (relenting_ ? 1.1 : 1.3), 1e30);
            } else if (relenting_) {
                budget.fee = std::max(budget.fee / 1.04, temperature / budget.unit);
            }
        }
    }

    [[nodiscard]] Value moves_added(int job, int from, int to) const {
        return (instance_->is_move(job, to) ? 1 : 0) - (instance_->is_move(job, from) ? 1 : 0);
    }

    [[nodiscard]] double fees(int job, int from, int to) const {
        return budgets_[from].cost(-sizes_[job]) + budgets_[to].cost(sizes_[job]) +
               budgets_.back().cost(moves_added(job, from, to));
    }

    /// Sets `costs_` to what each move of `job` costs with its fees, and returns the cheapest other
    /// machine: the job's own if it has none.
    int price(int job) {
        const int from = state_.assignment()[job];
        state_.price(job, growths_);
        int best = from;
        for (int to = 0; to < std::ssize(costs_); ++to) {
            costs_[to] = to == from || !instance_->allows(job, to)
                             ? HUGE_VAL
                             : static_cast<double>(growths_[to]) + fees(job, from, to);
            if (costs_[to] < (best == from ? HUGE_VAL : costs_[best])) best = to;
        }
        return best;
    }

    /// Draws the job's machine by the heat bath.
    void offer_move(int job, double temperature) {
        const int from = state_.assignment()[job];
        const double cheapest = costs_[price(job)];
        // A job that is far from moving sits out some sweeps. Those are the costly ones.
        rests_[job] = static_cast<std::uint8_t>(
            std::clamp(cheapest / temperature - 4, 0.0, broken_ > 0 ? 7.0 : 15.0));
        if (cheapest > 12 * temperature) return;
        costs_[from] = 0;
        double sum = 0;
        for (double& cost : costs_) {
            const double above = (cost - std::min(cheapest, 0.0)) / temperature;
            cost = sum += above < 12 ? std::exp(-above) : 0;
        }
        const auto drawn = std::ranges::upper_bound(costs_, sum * rng_->uniform());
        if (drawn == costs_.end() || drawn - costs_.begin() == from) return;
        move(job, static_cast<int>(drawn - costs_.begin()));
        record();
    }

    /// One job takes the machine of another, which goes to its cheapest. They share a scenario, or,
    /// to trade sizes, are any two.
    void offer_push(double temperature) {
        const WorkView& scenarios = state_.scenarios();
        const auto jobs = scenarios.size() == 0 || rng_->chance(0.25)
                              ? std::span<const int>{}
                              : scenarios[rng_->below(scenarios.size())];
        const auto draw = [&] {
            return jobs.size() < 2 ? static_cast<int>(rng_->below(rests_.size()))
                                   : jobs[rng_->below(jobs.size())];
        };
        const int job = draw();
        const int other = draw();
        const int here = state_.assignment()[job];
        const int there = state_.assignment()[other];
        if (here == there || !instance_->allows(job, there)) return;
        const Value before = state_.value();
        const double fee = fees(job, here, there);
        move(job, there);
        const int onward = price(other);
        const double cost = static_cast<double>(state_.value() - before) + fee + costs_[onward];
        if (cost <= -temperature * std::log(1 - rng_->uniform())) {
            move(other, onward);
            record();
        } else {
            move(job, here);
        }
    }

    void take(Budget& budget, Value amount) {
        broken_ -= budget.left < 0 ? 1 : 0;
        budget.left -= amount;
        broken_ += budget.left < 0 ? 1 : 0;
    }

    void move(int job, int to) {
        const int from = state_.assignment()[job];
        take(budgets_[from], -sizes_[job]);
        take(budgets_[to], sizes_[job]);
        take(budgets_.back(), moves_added(job, from, to));
        state_.move(job, to);
        if (moved_.size() < rests_.size()) moved_.push_back(job);
    }

    void record() {
        if (broken_ > 0 || (best_ && state_.value() >= best_value_)) return;
        if (!best_ || moved_.size() == rests_.size()) best_ = state_.assignment();
        for (const int job : moved_) (*best_)[job] = state_.assignment()[job];
        moved_.clear();
        best_value_ = state_.value();
    }

    const Allocation* instance_;
    std::span<const Value> sizes_;
    RuleRun run_;
    Rng* rng_;
    SumState state_;
    /// One for each machine, and then that of the moves.
    std::vector<Budget> budgets_;
    std::ptrdiff_t broken_ = 0;
    bool relenting_ = true;

    std::optional<Assignment> best_;
    Value best_value_ = 0;
    /// The jobs whose place may differ in `best_`; complete only while shorter than that.
    std::vector<int> moved_;

    std::vector<Value> growths_;
    std::vector<double> costs_;
    std::vector<std::uint8_t> rests_;
    std::int64_t visits_ = 0;
    std::int64_t booked_ = 0;
    double swap_credit_ = 0;
};

}  // namespace

std::optional<Assignment> anneal_within_rules(const Allocation& instance,
                                              const SumState::Layout& layout,
                                              const Assignment& start, const RuleRun& run, Rng& rng,
                                              const Control& control) {
    return RuleAnnealer{instance, layout, start, run, rng}.run(control);
}

}  // namespace reductio::internal
