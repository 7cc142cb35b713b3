#include "reductio/kernels/loads/sum_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "reductio/kernels/loads/recombination.hpp"
#include "reductio/kernels/loads/replicas.hpp"
#include "reductio/kernels/loads/sum_annealer.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio::internal {

/// Tiny instances have few assignments to try, and vast ones need
/// some dozens of sweeps whatever they cost. Wide scenarios make the landscape rugged.
double search_sums_work(const Shape& shape) {
    const double size = shape.entries + shape.items;
    const double width = shape.entries / std::max(shape.groups, 1.0);
    const double ruggedness = std::clamp(width * width / 25, 1.0, 16.0);
    const double per_entry = ruggedness * std::min(4 * shape.items * shape.items, 15'000.0);
    return std::max(std::min(per_entry * size, 1.5e9), 150 * size);
}

namespace {

/// A memetic search. A child starts as several mixtures of its mother with other members of the
/// pool. These are annealed from one random temperature and recombined, and the result is polished
/// in exact arithmetic. Runs grow longer as the search goes on.
class SumSearch {
public:
    SumSearch(const WorkView& scenarios, int machines, Value bound, Control control)
        : layout_{scenarios,
                  static_cast<int>(std::clamp<std::size_t>(scenarios.job_count(), 1, machines))},
          bound_{bound},
          control_{std::move(control)},
          shape_{scenarios.shape(layout_.machines)},
          budget_{search_sums_work(shape_) * control_.scale()},
          exact_share_{swap_share_for(scenarios)} {}

    Assignment run(const std::optional<Assignment>& start,
                   const std::function<void(Value)>& found) {
        begin(start);
        found(best().value);
        if (vast() && control_.effort == Effort::quick) return best().assignment;
        if (!over() && Replicas::suit(shape_)) {
            replicas_.emplace(layout_.scenarios, layout_.machines);
        }
        while (!over() && (control_.fills_time() || spent_ < budget_)) {
            const Value before = best().value;
            breed();
            if (best().value < before) found(best().value);
        }
        return best().assignment;
    }

private:
    [[nodiscard]] const Schedule& best() const { return pool_.front(); }
    [[nodiscard]] bool over() const { return best().value <= bound_ || control_.stopped(); }

    /// Then a pass over the instance takes so long that each one must be worth it.
    [[nodiscard]] bool vast() const { return shape_.entries > 2e6; }

    [[nodiscard]] Value value_of(const Assignment& assignment) const {
        return layout_.scenarios.sum(assignment, layout_.machines);
    }

    void begin(const std::optional<Assignment>& start) {
        SumState state{layout_};
        if (start && vast()) {
            state.reset(*start);
        } else {
            state.place_greedily(control_);
        }
        Rng rng{control_.seed};
        admit(anneal_exactly(state, {{1e-9, 1e-9}, 1, control_}, exact_share_, bound_, rng));
        if (start) admit({*start, value_of(*start)});
        if (!over()) range_ = measure_temperatures(state, rng, control_);
    }

    /// The work that all threads do in a second. Caches make it differ from instance to instance.
    [[nodiscard]] double pace() const {
        if (spent_ == 0) return 5e8 * control_.threads;
        return spent_ / std::chrono::duration<double>{Clock::now() - began_}.count();
    }

    void breed() {
        const bool fills = control_.fills_time();
        const double left = fills ? pace() * control_.seconds_left() : budget_ - spent_;
        // With many jobs, a few slow runs end far better than many fast ones.
        const double sweeps = std::clamp(shape_.items * 0.5, 200.0, 5000.0);
        const double shortest = sweeps * Replicas::sweep_work(shape_);
        // Without a deadline the number of children must not depend on the threads.
        const bool roomy = left >= 32 * shortest;
        const int children = fills ? control_.threads : (roomy ? 4 : 2);
        double work = std::max(shortest, spent_ / 30);
        const bool last = left < 2 * children * work;
        if (last) work = std::max(left / children, 1.0);

        std::vector<Schedule> brood(children);
        parallel_for(brood.size(), work < 2e5 ? 1 : control_.threads, [&](std::size_t i) {
            Rng rng{control_.seed, born_ + i + 1};
            brood[i] = control_.stopped() ? best() : child(born_ + i, work, rng);
        });
        born_ += brood.size();
        spent_ += children * work + (last ? 1 : 0);
        for (Schedule& schedule : brood) admit(std::move(schedule));
    }

    [[nodiscard]] Schedule child(std::size_t number, double work, Rng& rng) const {
        const Schedule& mother = pool_[std::min(rng.below(pool_.size()), rng.below(pool_.size()))];
        const bool fresh = number < 4 || rng.chance(0.2);
        // A child that starts too hot forgets its parents.
        const double from = range_.at(fresh ? 0 : 0.35 + 0.45 * rng.uniform());
        const Control annealing = control_.share(0.85);

        SumState state{layout_};
        Schedule child;
        if (replicas_) {
            Replicas::Assignments brood;
            for (Assignment& genes : brood) genes = mixture(mother.assignment, rng);
            replicas_->anneal(brood, {{from, range_.cold}, (1 - exact_share_) * work, annealing},
                              rng);
            state.reset(fittest(brood));
            const double warm = range_.cold * std::pow(0.01, rng.uniform());
            child = anneal_exactly(state, {{warm, warm / 4}, exact_share_ * work, control_}, 0.7,
                                   bound_, rng);
        } else {
            state.reset(mixture(mother.assignment, rng));
            child = anneal_exactly(state, {{from, range_.cold}, work, annealing}, exact_share_,
                                   bound_, rng);
        }
        learn(child, mother.assignment);
        return child;
    }

    /// Each job follows `mother` or one other member of the pool.
    Assignment mixture(const Assignment& mother, Rng& rng) const {
        Assignment genes =
            aligned(mother, pool_[rng.below(pool_.size())].assignment, layout_.machines);
        for (std::size_t job = 0; job < genes.size(); ++job) {
            if (rng.chance(0.5)) genes[job] = mother[job];
        }
        return genes;
    }

    /// The best of `brood`, with whatever the others do better.
    [[nodiscard]] Assignment fittest(const Replicas::Assignments& brood) const {
        Schedule winner{brood.front(), max_total};
        for (const Assignment& assignment : brood) {
            if (control_.stopped()) break;
            const Value value = value_of(assignment);
            if (value < winner.value) winner = {assignment, value};
        }
        for (const Assignment& assignment : brood) learn(winner, assignment);
        return std::move(winner.assignment);
    }

    void learn(Schedule& pupil, const Assignment& teacher) const {
        if (control_.stopped()) return;
        const Assignment other = aligned(pupil.assignment, teacher, layout_.machines);
        pupil.value -=
            adopt_better_parts(layout_.scenarios, layout_.machines, pupil.assignment, other);
    }

    /// A newcomer competes with the member most like it if there is a close one, so that the pool
    /// stays varied, and else with the worst.
    void admit(Schedule schedule) {
        std::size_t rival = pool_.size() < pool_size ? pool_.size() : pool_.size() - 1;
        auto nearest = static_cast<std::size_t>(0.05 * shape_.items) + 1;
        for (std::size_t member = 0; member < pool_.size(); ++member) {
            const Assignment& model = pool_[member].assignment;
            const Assignment other = aligned(model, schedule.assignment, layout_.machines);
            const std::size_t distance =
                std::inner_product(model.begin(), model.end(), other.begin(), std::size_t{0},
                                   std::plus{}, std::not_equal_to{});
            if (distance < nearest) {
                nearest = distance;
                rival = member;
            }
        }
        if (rival < pool_.size()) {
            if (schedule.value > pool_[rival].value) return;
            pool_.erase(pool_.begin() + static_cast<std::ptrdiff_t>(rival));
        }
        const auto place = std::ranges::lower_bound(pool_, schedule.value, {}, &Schedule::value);
        pool_.insert(place, std::move(schedule));
    }

    static constexpr std::size_t pool_size = 6;

    SumState::Layout layout_;
    std::optional<Replicas> replicas_;
    Value bound_;
    Control control_;
    Shape shape_;
    double budget_;
    double exact_share_;
    Temperatures range_;
    /// Best first.
    std::vector<Schedule> pool_;
    std::size_t born_ = 0;
    double spent_ = 0;
    Clock::time_point began_ = Clock::now();
};

/// Renames machines in order of first use, which leaves no name above the number of jobs.
Assignment renamed(Assignment assignment, int machines) {
    std::vector<int> new_name(machines, -1);
    int used = 0;
    for (int& machine : assignment) {
        if (new_name[machine] < 0) new_name[machine] = used++;
        machine = new_name[machine];
    }
    return assignment;
}

}  // namespace

Assignment search_sums(const WorkView& scenarios, int machines, Value bound, const Control& control,
                       const std::optional<Assignment>& start,
                       const std::function<void(Value)>& found) {
    return SumSearch{scenarios, machines, bound, control}.run(
        start ? std::optional{renamed(*start, machines)} : std::nullopt, found);
}

}  // namespace reductio::internal
