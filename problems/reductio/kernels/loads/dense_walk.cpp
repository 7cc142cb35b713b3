#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "reductio/kernels/loads/exchange_kernel.hpp"
#include "reductio/kernels/loads/load_walk.hpp"

namespace reductio::internal {
namespace {

/// The work after which a step settles for the gain that it has found, or for none.
constexpr std::int64_t usual_search = 2000;
constexpr std::int64_t longest_search = 100'000;

/// Each machine keeps the sums of its offers: no job, each job and each pair, or a sample of them
/// that is drawn anew whenever the machine changes or is stuck. Prices are in floating point and
/// only guide the walk; the loads are exact.
class DenseWalk final : public LoadWalk {
public:
    DenseWalk(const Workload& workload, Assignment start, Rng rng)
        : LoadWalk{workload, std::move(start), rng},
          dimensions_{workload.by_dimension.size()},
          surcharge_{mean_amount_ / 20},
          machines_(workload.machines) {
        std::size_t jobs = 0;
        for (int job = 0; std::cmp_less(job, machine_of_.size()); ++job) {
            if (workload.by_job.columns(job).empty()) continue;
            machines_[machine_of_[job]].jobs.push_back(job);
            ++jobs;
        }
        const double each = static_cast<double>(jobs) / workload.machines + 0.1;
        const double most = dimensions_ <= 2 ? 128 : 64;
        const double wanted =
            std::min(1 + each * (each + 1) / 2, dimensions_ > 12 ? most / 2 : most);
        offers_ = offer_block * static_cast<std::size_t>(std::ceil(wanted / offer_block));
        for (Machine& machine : machines_) {
            machine.excess.resize(dimensions_);
            machine.weights.assign(dimensions_, 1);
            machine.sums.resize(dimensions_ * offers_);
            draw_offers(machine);
        }
    }

private:
    /// Two jobs, of which either may be -1 for none.
    using Offer = std::array<int, 2>;

    struct Machine {
        std::vector<int> jobs;
        /// The empty offer is not listed, and takes all the places after these.
        std::vector<Offer> offers;
        std::vector<double> sums;
        std::vector<double> excess;
        std::vector<double> weights;

        [[nodiscard]] Trader trader() const { return {excess.data(), weights.data(), sums.data()}; }
    };

    void retarget() override {
        for (Machine& machine : machines_) {
            std::ranges::fill(machine.excess, -static_cast<double>(target_));
        }
        for (std::size_t dimension = 0; dimension < dimensions_; ++dimension) {
            for (const Cell& cell : table_.row(dimension)) note_load(dimension, cell);
        }
    }

    void note_load(std::size_t dimension, const Cell& cell) {
        machines_[cell.machine].excess[dimension] = static_cast<double>(cell.load - target_);
    }

    [[nodiscard]] double penalty(const Machine& machine) const {
        double sum = 0;
        for (std::size_t k = 0; k < dimensions_; ++k) {
            sum +=
                machine.excess[k] > 0 ? machine.weights[k] * (machine.excess[k] + surcharge_) : 0;
        }
        return sum;
    }

    void step() override {
        const int from = draw_overload().cell->machine;
        Machine& giver = machines_[from];
        const double before = penalty(giver);
        // Rounding must not pass for a gain, or equal jobs would trade places for ever.
        constexpr double tolerance = 1e-12;
        double most = 0;
        Exchange best{};
        int to = -1;
        const std::int64_t begin = work_;
        for (int i = 0, other = rng_.below(workload_->machines); i < workload_->machines; ++i) {
            if (++other == workload_->machines) other = 0;
            if (other == from) continue;
            const Exchange exchange =
                best_exchange(giver.trader(), giver.offers.size(), machines_[other].trader(),
                              offers_, dimensions_, surcharge_);
            const double gain =
                (before + penalty(machines_[other])) * (1 - tolerance) - exchange.penalty;
            if (gain > most) {
                most = gain;
                best = exchange;
                to = other;
            }
            work_ += 10 + static_cast<std::int64_t>(giver.offers.size() * offers_ *
                                                    (dimensions_ + 1) / 6);
            if (work_ - begin > (to < 0 ? longest_search : usual_search)) break;
        }
        if (to < 0) {
            raise_weights(giver);
            if (const std::size_t n = giver.jobs.size(); n * (n + 1) / 2 >= offers_)
                draw_offers(giver);
            return;
        }
        Machine& taker = machines_[to];
        if (best.taken < taker.offers.size()) hand_over(taker.offers[best.taken], from);
        hand_over(giver.offers[best.given], to);
        draw_offers(giver);
        draw_offers(taker);
    }

    void hand_over(const Offer& offer, int machine) {
        for (const int job : offer) {
            if (job < 0) continue;
            work_ += std::ssize(machines_[machine_of_[job]].jobs) / 4;
            std::erase(machines_[machine_of_[job]].jobs, job);
            machines_[machine].jobs.push_back(job);
            move(job, machine, [&](int dimension, const Cell& cell, Value /*old*/) {
                note_load(dimension, cell);
            });
        }
    }

    void draw_offers(Machine& machine) {
        auto& [jobs, offers, sums, excess, weights] = machine;
        const std::size_t count = jobs.size();
        offers.clear();
        if (count * (count + 1) / 2 < offers_) {
            for (std::size_t i = 0; i < count; ++i) {
                offers.push_back({jobs[i], -1});
                for (std::size_t j = 0; j < i; ++j) offers.push_back({jobs[i], jobs[j]});
            }
        } else {
            const std::size_t singles = std::min(count, offers_ * 2 / 3);
            for (std::size_t i = 0; i < singles; ++i) {
                std::swap(jobs[i], jobs[i + rng_.below(count - i)]);
                offers.push_back({jobs[i], -1});
            }
            while (offers.size() + 1 < offers_) {
                const std::size_t first = rng_.below(count);
                offers.push_back({jobs[first], jobs[(first + 1 + rng_.below(count - 1)) % count]});
            }
        }
        std::ranges::fill(sums, 0);
        for (std::size_t i = 0; i < offers.size(); ++i) {
            for (const int job : offers[i]) {
                if (job < 0) continue;
                auto amount = workload_->by_job.values(job).begin();
                for (const int dimension : workload_->by_job.columns(job)) {
                    sums[dimension * offers_ + i] += static_cast<double>(*amount++);
                }
            }
        }
        work_ += static_cast<std::int64_t>(offers_ * (dimensions_ + 6));
    }

    /// Weights also fade, so that old plateaus are forgotten.
    void raise_weights(Machine& stuck) {
        for (std::size_t k = 0; k < dimensions_; ++k) {
            if (stuck.excess[k] > 0) stuck.weights[k] = std::min(stuck.weights[k] * 1.5, 1e30);
        }
        if (++raises_ < 10 * machines_.size()) return;
        raises_ = 0;
        for (Machine& machine : machines_) {
            for (double& weight : machine.weights) weight = std::pow(weight, 0.8);
        }
    }

    std::size_t dimensions_;
    /// The places for offers that each machine has.
    std::size_t offers_ = 0;
    /// The penalty of a load above the target, beside its excess.
    double surcharge_;
    std::vector<Machine> machines_;
    std::size_t raises_ = 0;
};

}  // namespace

std::unique_ptr<LoadWalk> dense_walk(const Workload& workload, Assignment start, Rng rng) {
    return std::make_unique<DenseWalk>(workload, std::move(start), rng);
}

}  // namespace reductio::internal
