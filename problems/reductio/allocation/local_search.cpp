#include "reductio/allocation/local_search.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/allocation/dealing.hpp"
#include "reductio/allocation/internal/conflict.hpp"
#include "reductio/allocation/internal/floors.hpp"
#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/rule_annealer.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/loads/load_search.hpp"
#include "reductio/kernels/loads/recombination.hpp"
#include "reductio/kernels/loads/sum_annealer.hpp"
#include "reductio/kernels/loads/sum_search.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio {
namespace {

using namespace internal;

/// Where quantities differ, the search of `Sm` ends higher than annealing by the heat bath does.
bool suits_kernels(const Allocation& instance) {
    return instance.data().paces.empty() && (instance.data().objective == Combine::worst ||
                                             (is_plain_sum(instance) && common_times(instance)));
}

/// The instance without the scenarios that never count, given the level of the floors.
Allocation what_counts(const Allocation& instance, Value level) {
    if (is_plain_sum(instance)) return instance;
    return above(instance, instance.data().tail ? level - 1 : level);
}

/// The best plan that the kernels find without the rules, and a bound.
Outcome<LargestLoad> search_freely(const Allocation& instance, Value bound,
                                   const Context<LargestLoad>& context) {
    if (instance.data().objective == Combine::worst) {
        return solve_loads(search_loads, by_dimension(instance), instance.machines(), context);
    }
    return {.solution = search_sums(work_of(instance), instance.machines(), bound, context,
                                    context.start, [&](Value value) { context.found(value); }),
            .bound = bound};
}

/// Renames the machines of a plan so that the fullest has the largest capacity.
Assignment by_capacity(const Allocation& instance, Assignment plan) {
    if (instance.data().capacities.empty()) return plan;
    const auto ranking = [&](const std::vector<Value>& keys) {
        std::vector<int> order(keys.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int machine) { return keys[machine]; });
        return order;
    };
    const std::vector<int> from = ranking(instance.fills(plan));
    const std::vector<int> to = ranking(instance.data().capacities);
    std::vector<int> new_name(from.size());
    for (std::size_t rank = 0; rank < from.size(); ++rank) new_name[from[rank]] = to[rank];
    for (int& machine : plan) machine = new_name[machine];
    return plan;
}

/// The plan with the names of two machines exchanged, but for the jobs that their pins hold back.
Assignment with_names_exchanged(const Allocation& instance, Assignment plan, int one, int other) {
    for (std::size_t job = 0; job < plan.size(); ++job) {
        const int to = plan[job] == one ? other : (plan[job] == other ? one : plan[job]);
        if (instance.allows(job, to)) plan[job] = to;
    }
    return plan;
}

/// The search where rules bind, or quantities or speeds differ. Every objective is annealed as the
/// sum of what the makespans exceed a level by: the shift, a target for the worst case, or about
/// the least makespan in the tail. A tail of `k` is at most `k` times any level plus that sum.
class RuleSearch {
public:
    RuleSearch(const Allocation& instance, Value bound, Value level,
               const Context<Allocation>& context)
        : worst_{instance.data().objective == Combine::worst},
          instance_{what_counts(instance, level)},
          bound_{bound},
          level_{level},
          context_{&context},
          shape_{instance_.shape()},
          sweep_work_{(2 * std::min(shape_.choices, 2 * shape_.widest) + 6) * shape_.entries +
                      (50 + 8 * shape_.choices) * shape_.items},
          budget_{std::max(search_sums_work(shape_), std::min(2000 * sweep_work_, 2e8)) *
                  context.scale()} {}

    std::optional<Assignment> run() {
        if (context_->start) offer(*context_->start);
        packed_ = pack_jobs(instance_, instance_.data().start);
        if (!offer(packed_) && !moves_bind(instance_)) offer(pack_jobs(instance_, {}));
        if (!best_ && has_groups(instance_)) offer(deal_out(instance_));
        if (over()) return best_;

        layout_.emplace(work_of(instance_), instance_.machines());
        if (nameless() && suits_kernels(instance_)) {
            // The free search is the faster one, so it goes on while the capacities cost nothing.
            for (bool costless = true; costless && !over();) {
                costless =
                    fit_free_plan() && context_->fills_time() && context_->seconds_left() > 0.05;
            }
        }
        while (!over() && (context_->fills_time() || spent_ < budget_)) breed();
        return best_;
    }

private:
    [[nodiscard]] bool over() const { return (best_ && value_ <= bound_) || context_->stopped(); }
    [[nodiscard]] bool nameless() const {
        return !moves_bind(instance_) && !pins_bind(instance_) && instance_.data().paces.empty();
    }
    [[nodiscard]] Value value_of(const Assignment& plan) const {
        return std::max(bound_, instance_.evaluate(plan));
    }

    [[nodiscard]] Value annealed_sum(const Assignment& plan) const {
        if (!worst_) return instance_.evaluate(plan);
        Value excess = 0;
        for (const Value makespan : instance_.makespans(plan))
            excess += std::max<Value>(makespan - bound_, 0);
        return excess;
    }

    /// Returns whether the plan is feasible.
    bool offer(const Assignment& plan) {
        if (!instance_.feasible(plan)) return false;
        const Value value = value_of(plan);
        if (best_ && value > value_) return true;
        best_ = plan;
        value_ = value;
        context_->found(value);
        return true;
    }

    /// Measured on a balanced plan: from a poor one, hardly any move costs anything.
    const Temperatures& range() {
        if (!range_) {
            SumState state{*layout_};
            state.place_greedily(context_->share(0.1));
            if (!moves_bind(instance_)) offer(pack_jobs(instance_, state.assignment()));
            if (level_ > 0) state.reset(Assignment{state.assignment()}, level_);
            Rng rng{context_->seed};
            range_ = measure_temperatures(state, rng, context_->share(0.1));
        }
        return *range_;
    }

    /// Some way from the level of this plan towards the lowest.
    [[nodiscard]] Value level_near(const Assignment& plan, Rng& rng) const {
        if (!instance_.data().tail) return level_;
        const Value own = std::max(level_, level_of(instance_, instance_.makespans(plan)));
        const double stride = std::pow(static_cast<double>(own - level_), rng.uniform());
        return std::max(level_, own - static_cast<Value>(stride));
    }

    [[nodiscard]] std::optional<Assignment> anneal(const Assignment& start, double from,
                                                   double work, Value target, Rng& rng,
                                                   double* done = nullptr) const {
        const Value level = worst_ ? target : level_near(start, rng);
        const Value under_level = instance_.data().tail.value_or(0) * level;
        const RuleRun run{.range = {from, std::min(from, 1.7 * range_->cold)},
                          .work = work,
                          .swap_share = swap_share_for(layout_->scenarios) + 0.1,
                          .floor = level,
                          .goal = worst_ ? 0 : std::max<Value>(target - under_level, 0),
                          .done = done};
        return anneal_within_rules(instance_, *layout_, start, run, rng, *context_);
    }

    /// Cooling settles the free jobs into groups before a few pins or the speeds can say which
    /// machine each group belongs on, and no single move mends that. So this tries the names the
    /// other way round.
    void rename_machines() {
        if (!best_ || nameless() || moves_bind(instance_)) return;
        Rng rng{context_->seed, ++born_};
        const int machines = instance_.machines();
        Assignment plan = *best_;
        Value value = annealed_sum(plan);
        for (int left = std::min(machines * machines, 64); left > 0 && !over(); --left) {
            const bool all = machines <= 8;
            const int one = all ? (left - 1) / machines : rng.below(machines);
            const int other = all ? (left - 1) % machines : rng.below(machines);
            if (one >= other) continue;
            Assignment renamed = with_names_exchanged(instance_, plan, one, other);
            const Value lower = annealed_sum(renamed);
            if (lower < value) plan = std::move(renamed);
            value = std::min(value, lower);
        }
        if (plan == *best_ || offer(plan) || over()) return;
        const double work = std::min(30 * sweep_work_, budget_ / 10);
        if (const auto mended = anneal(plan, range().cold / 2, work, bound_, rng)) offer(*mended);
    }

    /// Returns whether the capacities cost the free plan next to nothing.
    bool fit_free_plan() {
        Context<LargestLoad> free{context_->share(0.3), best_};
        free.seed += ++born_;
        const Assignment plan =
            by_capacity(instance_, *search_freely(instance_, bound_, free).solution);
        const Value value = value_of(plan);
        if (offer(plan)) return true;
        offer(pack_jobs(instance_, plan));
        if (over()) return false;
        Rng rng{context_->seed, born_};
        const double work = std::min(30 * sweep_work_, budget_ / 3);
        if (const auto fitted = anneal(plan, range().cold / 2, work, value, rng)) offer(*fitted);
        return best_ && value_ <= value;
    }

    /// The work that one thread does in a second.
    [[nodiscard]] double pace() const {
        return seconds_ == 0 ? 7e8 : spent_ / seconds_ / context_->threads;
    }

    /// One run on each thread. Runs grow longer as the search goes on.
    void breed() {
        const bool fills = context_->fills_time();
        // Without a deadline the number of runs must not depend on the threads.
        const int runs = fills ? context_->threads : 2;
        const double left = fills ? pace() * context_->seconds_left() : (budget_ - spent_) / runs;
        // A sum gains most from a few long runs, and the worst case from trying many targets.
        double work = std::max(std::clamp(4 * shape_.items, 100.0, 5000.0) * sweep_work_,
                               spent_ / (worst_ ? 16 : 2));
        if (left < 2 * work) work = std::max(left, 1e3);
        range();
        const Assignment& mother = best_ ? *best_ : packed_;

        const auto began = Clock::now();
        std::vector<std::optional<Assignment>> brood(runs);
        // A run for the worst case ends early when it meets its target.
        std::vector<double> done(runs, worst_ ? sweep_work_ : work);
        parallel_for(brood.size(), work < 2e5 ? 1 : context_->threads, [&](std::size_t i) {
            Rng rng{context_->seed, born_ + i + 1};
            if (!context_->stopped()) brood[i] = child(mother, work, rng, done[i]);
        });
        born_ += brood.size();
        spent_ += std::accumulate(done.begin(), done.end(), 0.0);
        seconds_ += std::chrono::duration<double>{Clock::now() - began}.count();
        for (const auto& plan : brood) {
            if (plan) offer(*plan);
        }
        rename_machines();
    }

    [[nodiscard]] std::optional<Assignment> child(const Assignment& mother, double work, Rng& rng,
                                                  double& done) const {
        // A run that starts hot forgets its mother, which pays only if it is long.
        const double hottest = work < 50 * sweep_work_ ? 0.6 : 0.05;
        const double chill =
            spent_ == 0 ? 0.2 * rng.uniform() : std::pow(rng.uniform(), 2) * (worst_ ? 1 : 0.3);
        const double depth = hottest + (0.8 - hottest) * chill;
        const double from = range_->at(depth);
        if (worst_) {
            const double gap = static_cast<double>(value_of(mother) - bound_);
            const auto stride = static_cast<Value>(std::pow(gap, rng.uniform()));
            const Value target =
                best_ ? std::max(bound_, value_ - std::max<Value>(stride, 1)) : bound_;
            return anneal(mother, from, work, target, rng, &done);
        }
        auto annealed = anneal(mother, from, 0.9 * work, bound_, rng);
        if (!annealed || context_->stopped()) return annealed;

        // Parts that the mother does better come back, and may break a rule on the way.
        Assignment mixed = *annealed;

        const Assignment other = nameless() ? aligned(mixed, mother, instance_.machines()) : mother;
        const Value level = level_near(mixed, rng);
        if (adopt_better_parts(layout_->scenarios, instance_.machines(), mixed, other, level) == 0)
            return annealed;
        const auto mended = anneal(mixed, range_->cold / 2, 0.1 * work, bound_, rng);
        return mended && value_of(*mended) < value_of(*annealed) ? mended : annealed;
    }

    bool worst_;
    Allocation instance_;
    Value bound_;
    /// That of the floors.
    Value level_;
    const Context<Allocation>* context_;
    Shape shape_;
    double sweep_work_;
    double budget_;
    std::optional<SumState::Layout> layout_;
    std::optional<Temperatures> range_;

    std::optional<Assignment> best_;
    Value value_ = 0;
    /// Where runs begin until there is a feasible plan.
    Assignment packed_;
    std::size_t born_ = 0;
    double spent_ = 0;
    double seconds_ = 0;
};

Certificate certificate_of(RuleConflict conflict) {
    constexpr std::array kinds{"total-size", "large-job", "pinned-jobs", "too-few-moves", "groups"};
    return {kinds.at(static_cast<std::size_t>(conflict.kind)), std::move(conflict.jobs)};
}

}  // namespace

Refusal LocalSearch<Allocation>::refusal(const Allocation& instance) const {
    const Shape shape = instance.shape();
    if (instance.data().paces.empty() || shape.groups * shape.choices <= 1e8) return {};
    return "machines of different speeds need a load in every scenario, and those are too many";
}

Outcome<Allocation> LocalSearch<Allocation>::run(const Allocation& instance,
                                                 const Context<Allocation>& context) const {
    if (auto conflict = find_conflict(instance)) {
        return {.complete = true, .certificate = certificate_of(std::move(*conflict))};
    }
    if (const auto why = refusal(instance)) throw NotApplicable{std::string{name}, *why};
    const std::vector<Value> floors = allocation_floors(instance, context.share(0.3));
    const Value bound = allocation_bound(instance, floors, context.share(0.15));
    context.proved(bound);
    if (rules_bind(instance) || !suits_kernels(instance))
        return {.solution = RuleSearch{instance, bound, level_of(instance, floors), context}.run(),
                .bound = bound};
    auto free = search_freely(instance, bound, {context, context.start, context.listener});
    return {.solution = std::move(free.solution), .bound = std::max(bound, *free.bound)};
}

}  // namespace reductio
