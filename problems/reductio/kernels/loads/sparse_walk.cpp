#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "reductio/kernels/loads/load_walk.hpp"

namespace reductio::internal {
namespace {

/// A job's price on a machine is what it adds to the penalty by being there, so a move gains the
/// difference of two prices. Where a table of all prices is affordable, it is kept up to date: a
/// load that no job can lift above the target enters no price, and most loads are of that kind.
class SparseWalk final : public LoadWalk {
public:
    SparseWalk(const Workload& workload, Assignment start, Rng rng)
        : LoadWalk{workload, std::move(start), rng},
          surcharge_{std::ceil(mean_amount_ / 2)},
          leaving_(workload.by_dimension.size()) {
        double pairs = 0;
        for (std::size_t dimension = 0; dimension < leaving_.size(); ++dimension) {
            const auto amounts = workload.by_dimension.values(dimension);
            largest_.push_back(std::ranges::max(amounts));
            pairs += std::pow(amounts.size(), 2);
        }
        // An update reads all jobs of a dimension, so wide dimensions make the table a loss.
        const std::size_t entries = workload.by_job.entry_count();
        const std::size_t size = machine_of_.size() * workload.machines;
        if (size <= 4'000'000 + entries &&
            pairs <= 50.0 * workload.machines * static_cast<double>(entries)) {
            prices_.resize(size);
        }
    }

private:
    /// `job` goes to `machine`, and `partner`, if any, comes back.
    struct Change {
        double delta = std::numeric_limits<double>::infinity();
        int job = -1;
        int machine = 0;
        int partner = -1;
    };

    struct Member {
        int job;
        Value amount;
        double price;
    };

    [[nodiscard]] double penalty(Value load) const {
        return load > target_ ? static_cast<double>(load - target_) + surcharge_ : 0;
    }

    [[nodiscard]] double rise(Value load, Value amount) const {
        return penalty(load + amount) - penalty(load);
    }

    double price(int job, int machine) {
        ++work_;
        if (!prices_.empty()) return prices_[machine * machine_of_.size() + job];
        double sum = 0;
        auto amounts = workload_->by_job.values(job).begin();
        for (const int dimension : workload_->by_job.columns(job)) {
            const Value amount = *amounts++;
            work_ += 3;
            if (const Cell* const cell = table_.find(dimension, machine)) {
                sum += cell->weight *
                       rise(cell->load - (machine == machine_of_[job] ? amount : 0), amount);
            }
        }
        return sum;
    }

    /// Adds to the table what a load adds at this weight, for all jobs but `except`.
    void add_prices(int dimension, int machine, Value load, double weight, int except = -1) {
        if (prices_.empty() || load + largest_[dimension] <= target_) return;
        double* const prices = &prices_[machine * machine_of_.size()];
        const auto jobs = workload_->by_dimension.columns(dimension);
        const auto amounts = workload_->by_dimension.values(dimension);
        for (std::size_t i = 0; i < jobs.size(); ++i) {
            const Value others = load - (machine_of_[jobs[i]] == machine ? amounts[i] : 0);
            prices[jobs[i]] += (jobs[i] == except ? 0 : weight) * rise(others, amounts[i]);
        }
        work_ += 4 + 2 * std::ssize(jobs);
    }

    void retarget() override {
        std::ranges::fill(prices_, 0);
        work_ += std::ssize(prices_) / 4;
        for (int dimension = 0; std::cmp_less(dimension, largest_.size()); ++dimension) {
            for (const Cell& cell : table_.row(dimension)) {
                add_prices(dimension, cell.machine, cell.load, cell.weight);
            }
        }
    }

    void step() override {
        work_ += 100;
        const Overload overload = draw_overload();
        const int from = overload.cell->machine;
        draw_members(overload);
        const int count = std::min(workload_->machines, prices_.empty() ? 16 : 256);
        Change best;
        for (const Member& member : crowd_) {
            for (int i = 0, machine = rng_.below(workload_->machines); i < count; ++i) {
                if (++machine == workload_->machines) machine = 0;
                if (machine == from) continue;
                consider({price(member.job, machine) - member.price, member.job, machine}, best);
            }
        }
        if (best.delta >= 0) try_swaps(overload, best);
        if (best.delta >= 0) raise_weight(overload);
        if (best.delta > 0) return;
        if (best.partner >= 0) place(best.partner, from);
        place(best.job, best.machine);
        if (best.delta < 0) fade_weights();
    }

    /// Some jobs of the dimension: those behind the overload, and others.
    void draw_members(const Overload& overload) {
        constexpr std::size_t most = 16;
        const auto jobs = workload_->by_dimension.columns(overload.dimension);
        const auto amounts = workload_->by_dimension.values(overload.dimension);
        crowd_.clear();
        others_.clear();
        std::size_t i = rng_.below(jobs.size());
        for (std::size_t seen = 0; seen < jobs.size() && crowd_.size() < most; ++seen, work_ += 2) {
            if (++i == jobs.size()) i = 0;
            const int machine = machine_of_[jobs[i]];
            if (machine == overload.cell->machine) {
                crowd_.push_back({jobs[i], amounts[i], price(jobs[i], machine)});
            } else if (others_.size() < 4 * most) {
                others_.push_back({jobs[i], amounts[i], 0});
            }
        }
    }

    /// Swaps are ranked as if the two jobs shared only this dimension, and the best is priced anew.
    void try_swaps(const Overload& overload, Change& best) {
        const Cell& full = *overload.cell;
        Change swap;
        for (const Member& other : others_) {
            const Cell& cell = *table_.find(overload.dimension, machine_of_[other.job]);
            std::optional<double> comes;
            for (const Member& member : crowd_) {
                if (member.amount <= other.amount) continue;
                if (!comes) comes = price(other.job, full.machine) - price(other.job, cell.machine);
                const double goes = price(member.job, cell.machine) - member.price;
                const double shared = overlap(full, member.amount, other.amount) +
                                      overlap(cell, other.amount, member.amount);
                consider({*comes + goes + shared, member.job, cell.machine, other.job}, swap);
                work_ += 5;
            }
        }
        if (swap.job < 0) return;
        swap.delta = swap_delta(swap.job, swap.partner);
        consider(swap, best);
    }

    /// How the price of an amount that comes changes if another leaves first.
    [[nodiscard]] double overlap(const Cell& cell, Value leaves, Value comes) const {
        return cell.weight * (rise(cell.load - leaves, comes) - rise(cell.load, comes));
    }

    double swap_delta(int job, int partner) {
        const int from = machine_of_[job];
        const int to = machine_of_[partner];
        double delta =
            price(job, to) - price(job, from) + price(partner, from) - price(partner, to);
        const auto dimensions = workload_->by_job.columns(job);
        auto amounts = workload_->by_job.values(job).begin();
        for (const int dimension : dimensions) leaving_[dimension] = *amounts++;
        amounts = workload_->by_job.values(partner).begin();
        for (const int dimension : workload_->by_job.columns(partner)) {
            const Value amount = *amounts++;
            ++work_;
            if (leaving_[dimension] == 0) continue;
            delta += overlap(*table_.find(dimension, from), leaving_[dimension], amount) +
                     overlap(*table_.find(dimension, to), amount, leaving_[dimension]);
            work_ += 5;
        }
        for (const int dimension : dimensions) leaving_[dimension] = 0;
        work_ += std::ssize(dimensions);
        return delta;
    }

    /// Keeps the least change, and one at random among equals.
    void consider(const Change& change, Change& best) {
        if (change.delta > best.delta) return;
        ties_ = change.delta < best.delta ? 1 : ties_ + 1;
        if (ties_ == 1 || rng_.below(ties_) == 0) best = change;
    }

    void place(int job, int machine) {
        move(job, machine, [&](int dimension, const Cell& cell, Value old) {
            add_prices(dimension, cell.machine, old, -cell.weight, job);
            add_prices(dimension, cell.machine, cell.load, cell.weight, job);
        });
    }

    /// Weights are whole numbers, which keeps the table free of rounding up to 2^53.
    void raise_weight(const Overload& overload) {
        if (overload.cell->weight == 1) weighted_.push_back(overload);
        set_weight(overload, overload.cell->weight + 1);
        ++raises_;
    }

    /// Old plateaus are forgotten, but only once the walk has left the present one.
    void fade_weights() {
        if (raises_ < 100 + 10 * weighted_.size()) return;
        raises_ = 0;
        for (const Overload& any : weighted_) set_weight(any, std::ceil(any.cell->weight / 2));
        std::erase_if(weighted_, [](const Overload& any) { return any.cell->weight == 1; });
    }

    void set_weight(const Overload& load, float weight) {
        Cell& cell = *load.cell;
        add_prices(load.dimension, cell.machine, cell.load, weight - cell.weight);
        cell.weight = weight;
    }

    /// The penalty of a load above the target, beside its excess.
    double surcharge_;
    /// By machine and then job, or empty.
    std::vector<double> prices_;
    /// The largest amount of each dimension.
    std::vector<Value> largest_;
    std::vector<Overload> weighted_;
    std::size_t raises_ = 0;

    // Scratch space of a step.
    std::vector<Member> crowd_;
    std::vector<Member> others_;
    std::vector<Value> leaving_;
    int ties_ = 0;
};

}  // namespace

std::unique_ptr<LoadWalk> sparse_walk(const Workload& workload, Assignment start, Rng rng) {
    return std::make_unique<SparseWalk>(workload, std::move(start), rng);
}

}  // namespace reductio::internal
