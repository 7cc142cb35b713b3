#include "reductio/kernels/loads/sum_annealer.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace reductio::internal {
namespace {

class Annealer {
public:
    Annealer(SumState& state, Cooling cooling, double swap_share, Value bound, Rng& rng)
        : state_{&state},
          cooling_{cooling},
          swaps_per_move_{swap_share / (1 - swap_share)},
          bound_{bound},
          rng_{&rng},
          best_{state.assignment(), state.value()},
          rests_(state.assignment().size()),
          booked_{state.work()},
          credit_{2e8 + 400 * static_cast<double>(state.scenarios().rows().entries().size())} {}

    Schedule run() {
        while (!cooling_.done() && !over()) sweep(cooling_.temperature());
        for (int round = 0; round < 3 && !over(); ++round) {
            const Value before = state_->value();
            std::fill(rests_.begin(), rests_.end(), 0);
            sweep(0);
            if (state_->value() == before) break;
        }
        return std::move(best_);
    }

private:
    /// On very many machines, even the sweeps that end a run would take minutes.
    [[nodiscard]] bool over() const {
        return state_->value() <= bound_ || cooling_.stopped() || cooling_.overdraft() > credit_;
    }

    /// By how much a step may raise the value, by Metropolis's rule.
    Value allowance(double temperature) {
        const double allowed = tolerated_loss(temperature, *rng_);
        return static_cast<Value>(std::min(allowed, static_cast<double>(max_total)));
    }

    double book_work() {
        const auto work = static_cast<double>(state_->work() - booked_ + 20);
        booked_ = state_->work();
        cooling_.spend(work);
        return work;
    }

    void sweep(double temperature) {
        for (int job = 0; job < std::ssize(rests_) && !over(); ++job) {
            if (rests_[job] > 0) {
                --rests_[job];
                continue;
            }
            const auto growth = static_cast<double>(state_->try_move(job, allowance(temperature)));
            if (temperature > 0) {
                // A job that is far from moving sits out some sweeps. Those are the costly ones.
                rests_[job] =
                    static_cast<std::uint8_t>(std::clamp(growth / temperature - 3, 0.0, 15.0));
            }
            swap_credit_ += swaps_per_move_ * book_work();
        }
        while (swap_credit_ > 0 && !over()) {
            offer_swap(temperature);
            swap_credit_ -= book_work();
        }
        book_work();
        if (state_->value() <= best_.value) best_ = {state_->assignment(), state_->value()};
    }

    /// Only jobs that share a scenario gain more from a swap than from two moves.
    void offer_swap(double temperature) {
        const WorkView& scenarios = state_->scenarios();
        const auto jobs = scenarios[rng_->below(scenarios.size())];
        if (jobs.size() < 2) return;
        const int job = jobs[rng_->below(jobs.size())];
        const int other = jobs[rng_->below(jobs.size())];
        if (state_->assignment()[job] == state_->assignment()[other]) return;
        state_->try_swap(job, other, allowance(temperature));
    }

    SumState* state_;
    Cooling cooling_;
    double swaps_per_move_;
    Value bound_;
    Rng* rng_;
    Schedule best_;
    std::vector<std::uint8_t> rests_;
    std::int64_t booked_;
    double credit_;
    double swap_credit_ = 0;
};

}  // namespace

Temperatures measure_temperatures(SumState& state, Rng& rng, const Control& control) {
    constexpr std::size_t samples = 4000;
    std::vector<double> costs;
    const std::size_t jobs = state.assignment().size();
    for (std::size_t i = 0; i < std::min(jobs, samples) && !control.stopped(); ++i) {
        const auto job = static_cast<int>(jobs <= samples ? i : rng.below(jobs));
        const Value growth = state.try_move(job, -max_total - 1);
        if (growth > 0) costs.push_back(static_cast<double>(growth));
    }
    if (costs.empty()) return {1, 0.2};
    std::sort(costs.begin(), costs.end());
    const double squares = std::inner_product(costs.begin(), costs.end(), costs.begin(), 0.0);
    const double hot = 0.4 * squares / std::accumulate(costs.begin(), costs.end(), 0.0);
    return {hot, std::min(hot / 2, 0.15 * costs[costs.size() / 10])};
}

double swap_share_for(const WorkView& scenarios) {
    double in_large = 0;
    for (const auto jobs : scenarios.rows()) {
        if (jobs.size() > 32) in_large += static_cast<double>(jobs.size());
    }
    const auto entries = static_cast<double>(scenarios.rows().entries().size());
    return 0.03 + 0.6 * std::pow(in_large / std::max(entries, 1.0), 2);
}

Schedule anneal_exactly(SumState& state, Cooling cooling, double swap_share, Value bound,
                        Rng& rng) {
    return Annealer{state, cooling, swap_share, bound, rng}.run();
}

}  // namespace reductio::internal
