#include "reductio/allocation/internal/rule_annealer.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "reductio/allocation/internal/ejection_chains.hpp"
#include "reductio/allocation/internal/ruled_state.hpp"

namespace reductio::internal {
namespace {

class RuleAnnealer {
public:
    RuleAnnealer(const Allocation& instance, const SumState::Layout& layout,
                 const Assignment& start, const RuleRun& run, Rng& rng)
        : instance_{&instance},
          run_{run},
          rng_{&rng},
          state_{instance, layout, start, run.floor, run.range.hot},
          chains_{state_, rng},
          rests_(start.size()) {}

    std::optional<Assignment> run(const Control& control) {
        const Control annealing = control.share(0.92);
        Cooling cooling{run_.range, run_.work, annealing};
        while (!cooling.done() && !reached()) sweep(cooling, cooling.temperature());

        if (run_.done != nullptr) *run_.done += run_.work + cooling.overdraft();

        // Fees only rise from here on, so the walk ends at a feasible local optimum if it can.
        relenting_ = false;
        Cooling closing{{}, 1e6 + run_.work / 4, control};
        for (int calm = 0; calm < 2 && !closing.done() && !reached();) {
            const Value before = state_.sums().value();
            std::ranges::fill(rests_, 0);
            sweep(closing, 0.02 * run_.range.cold);
            calm += state_.feasible() && state_.sums().value() >= before ? 1 : 0;
        }
        return std::move(state_.best());
    }

private:
    [[nodiscard]] bool reached() const { return state_.reached(run_.goal); }

    void sweep(Cooling& cooling, double temperature) {
        const int period = std::max(4, static_cast<int>(rests_.size() / 16));
        const auto going = [&] {
            return !cooling.stopped() && cooling.overdraft() < 1e8 && !reached();
        };
        for (int job = 0; job < std::ssize(rests_) && going(); ++job) {
            if (++visits_ % period == 0)
                state_.adapt_fees(relenting_ ? std::optional{temperature} : std::nullopt);
            if (rests_[job] > 0) {
                --rests_[job];
                continue;
            }
            offer_move(job, temperature);
            swap_credit_ += run_.swap_share / (1 - run_.swap_share) * book_work(cooling);
            while (swap_credit_ > 0 && going()) {
                const double allowance = tolerated_loss(temperature, *rng_);
                if (rng_->chance(0.2)) {
                    chains_.offer(allowance);
                } else if (!instance_->data().together.empty() && rng_->chance(0.1)) {
                    offer_group(allowance);
                } else {
                    offer_push(allowance);
                }
                swap_credit_ -= book_work(cooling);
            }
        }
        book_work(cooling);
    }

    double book_work(Cooling& cooling) {
        const std::int64_t done = state_.work();
        const auto work = static_cast<double>(done - booked_ + 30 + 6 * std::ssize(state_.costs()));
        booked_ = done;
        cooling.spend(work);
        return work;
    }

    /// Draws the job's machine by the heat bath.
    void offer_move(int job, double temperature) {
        std::vector<double>& costs = state_.costs();
        const int from = state_.machine_of(job);
        const double cheapest = costs[state_.price(job)];
        // A job that is far from moving sits out some sweeps. Those are the costly ones.
        rests_[job] = static_cast<std::uint8_t>(
            std::clamp(cheapest / temperature - 4, 0.0, state_.feasible() ? 15.0 : 7.0));
        if (cheapest > 12 * temperature) return;
        costs[from] = 0;
        double sum = 0;
        for (double& cost : costs) {
            const double above = (cost - std::min(cheapest, 0.0)) / temperature;
            cost = sum += above < 12 ? std::exp(-above) : 0;
        }
        const auto drawn = std::ranges::upper_bound(costs, sum * rng_->uniform());
        if (drawn == costs.end() || drawn - costs.begin() == from) return;
        state_.move(job, static_cast<int>(drawn - costs.begin()));
        state_.record();
    }

    /// One job takes the machine of another, which goes to its cheapest. They share a scenario, or,
    /// to trade sizes, are any two.
    void offer_push(double allowance) {
        const WorkView& scenarios = state_.sums().scenarios();
        const auto jobs = scenarios.size() == 0 || rng_->chance(0.25)
                              ? std::span<const int>{}
                              : scenarios[rng_->below(scenarios.size())];
        const auto draw = [&] {
            return jobs.size() < 2 ? static_cast<int>(rng_->below(rests_.size()))
                                   : jobs[rng_->below(jobs.size())];
        };
        const int job = draw();
        const int other = draw();
        const int here = state_.machine_of(job);
        const int there = state_.machine_of(other);
        if (here == there || !instance_->allows(job, there)) return;
        const double cost = state_.move(job, there);
        const int onward = state_.price(other);
        if (cost + state_.costs()[onward] <= allowance) {
            state_.move(other, onward);
            state_.record();
        } else {
            state_.move(job, here);
        }
    }

    /// A group that stays together goes to any machine.
    void offer_group(double allowance) {
        const Rows& groups = instance_->data().together;
        const auto jobs = groups[rng_->below(groups.size())];
        const int to = rng_->below(instance_->machines());
        if (!std::ranges::all_of(jobs, [&](int job) { return instance_->allows(job, to); })) return;
        std::vector<int> places;
        double cost = 0;
        for (const int job : jobs) {
            places.push_back(state_.machine_of(job));
            if (places.back() != to) cost += state_.move(job, to);
        }
        for (std::size_t i = 0; i < jobs.size() && cost > allowance; ++i) {
            if (places[i] != to) state_.move(jobs[i], places[i]);
        }
        state_.record();
    }

    const Allocation* instance_;
    RuleRun run_;
    Rng* rng_;
    RuledState state_;
    EjectionChains chains_;
    bool relenting_ = true;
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
