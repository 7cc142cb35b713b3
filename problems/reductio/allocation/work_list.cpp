#include "reductio/allocation/work_list.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/moves.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/loads/recombination.hpp"
#include "reductio/kernels/loads/sum_state.hpp"

namespace reductio {
namespace {

using internal::SumState;

Value level_of(const Allocation& instance, const Assignment& plan) {
    return internal::level_of(instance, instance.makespans(plan));
}

/// A plan under moves. The state's value is the sum of what the makespans exceed `floor` by.
struct Journey {
    Journey(const Allocation& whole, const Assignment& from, Value floor)
        : instance{internal::is_plain_sum(whole) ? whole : internal::above(whole, floor)},
          layout{internal::work_of(instance), whole.machines()},
          state{layout} {
        state.reset(from, floor);
    }

    /// What the state's value falls by with this move.
    Value gain(int job, int to) {
        const Value before = state.value();
        const int from = state.assignment()[job];
        state.move(job, to);
        const Value after = state.value();
        state.move(job, from);
        return before - after;
    }

    Allocation instance;
    SumState::Layout layout;
    SumState state;
};

/// The sum of the `count` largest makespans under moves.
class Tail {
public:
    Tail(const Journey& journey, Value count) : journey_{&journey}, spare_{-count} {
        for (int scenario = 0; std::cmp_less(scenario, journey.layout.scenarios.size()); ++scenario)
            rest_.emplace(known_.emplace_back(journey.state.makespan(scenario)), scenario);
        balance();
    }

    void update(int job) {
        for (const int scenario : journey_->layout.by_job.scenarios()[job]) {
            const Entry old{known_[scenario], scenario};
            if (top_.contains(old)) demote(old);
            rest_.erase(old);
            rest_.emplace(known_[scenario] = journey_->state.makespan(scenario), scenario);
        }
        balance();
    }

    [[nodiscard]] Value value() const {
        return spare_ > 0 ? sum_ - (spare_ * top_.begin()->first) : sum_;
    }

private:
    /// A makespan and its scenario.
    using Entry = std::pair<Value, int>;

    [[nodiscard]] Value weight(Entry entry) const {
        return journey_->instance.data().weights[entry.second];
    }

    void demote(Entry entry) {
        rest_.insert(top_.extract(entry));
        spare_ -= weight(entry);
        sum_ -= weight(entry) * entry.first;
    }

    void balance() {
        while (!rest_.empty() && (spare_ < 0 || *rest_.rbegin() > *top_.begin())) {
            const Entry entry = *top_.insert(rest_.extract(*rest_.rbegin())).position;
            spare_ += weight(entry);
            sum_ += weight(entry) * entry.first;
            while (spare_ >= weight(*top_.begin())) demote(*top_.begin());
        }
    }

    const Journey* journey_;
    std::vector<Value> known_;
    std::set<Entry> top_;
    std::set<Entry> rest_;
    /// The weight of `top_` beyond the count, and its weighted sum.
    Value spare_;
    Value sum_ = 0;
};

/// Takes back moves while the value does not rise and no rule breaks.
class Homecoming {
public:
    Homecoming(const Allocation& instance, const Assignment& plan)
        : instance_{&instance},
          home_{&instance.data().start},
          journey_{instance, plan, level_of(instance, plan)},
          partners_{instance},
          held_{instance.fills(plan)} {}

    Assignment run() {
        for (int round = 0; round < 4; ++round) {
            returned_ = 0;
            // The jobs that only want for room, by their machine and their home.
            std::map<std::pair<int, int>, std::vector<int>> waiting;
            for (int job = 0; job < std::ssize(*home_) && journey_.state.work() < most_work;
                 ++job) {
                const int from = journey_.state.assignment()[job];
                const int to = (*home_)[job];
                if (to < 0 || to == from || !instance_->allows(job, to) ||
                    journey_.gain(job, to) < 0)
                    continue;
                if (send_home({job})) continue;
                auto& partners = waiting[{to, from}];
                if (!partners.empty() && send_home({job, partners.back()})) {
                    partners.pop_back();
                } else {
                    waiting[{from, to}].push_back(job);
                }
            }
            if (returned_ == 0) break;
        }
        return journey_.state.assignment();
    }

private:
    static constexpr std::int64_t most_work = 200'000'000;

    void move(int job, int to) {
        held_[journey_.state.assignment()[job]] -= instance_->data().sizes[job];
        held_[to] += instance_->data().sizes[job];
        journey_.state.move(job, to);
    }

    bool send_home(const std::vector<int>& jobs) {
        const Value before = journey_.state.value();
        std::vector<int> places;
        for (const int job : jobs) {
            places.push_back(journey_.state.assignment()[job]);
            move(job, (*home_)[job]);
        }
        const auto fits = [&](int job) {
            return held_[(*home_)[job]] <= internal::capacity_of(*instance_, (*home_)[job]) &&
                   partners_.clashes(job, (*home_)[job], journey_.state.assignment()) == 0;
        };
        if (journey_.state.value() <= before && std::ranges::all_of(jobs, fits)) {
            ++returned_;
            return true;
        }
        for (std::size_t i = 0; i < jobs.size(); ++i) move(jobs[i], places[i]);
        return false;
    }

    const Allocation* instance_;
    const Assignment* home_;
    Journey journey_;
    internal::Partners partners_;
    std::vector<Value> held_;
    int returned_ = 0;
};

}  // namespace

Assignment internal::todays_plan(const Allocation& instance, const Assignment& plan) {
    check_assignment(plan, instance.job_count(), instance.machines());
    Assignment today = plan;
    const Assignment& start = instance.data().start;
    for (std::size_t job = 0; job < start.size(); ++job) {
        if (start[job] >= 0) today[job] = start[job];
    }
    return today;
}

Assignment with_fewer_moves(const Allocation& instance, Assignment plan) {
    if (instance.moves(plan) == 0) return plan;
    Assignment today = internal::todays_plan(instance, plan);
    if (instance.feasible(today) && instance.evaluate(today) <= instance.evaluate(plan))
        return today;
    Assignment renamed = internal::aligned(today, plan, instance.machines());
    if (instance.feasible(renamed) && instance.moves(renamed) < instance.moves(plan) &&
        instance.evaluate(renamed) <= instance.evaluate(plan))
        plan = std::move(renamed);
    return Homecoming{instance, plan}.run();
}

std::vector<AllocationMove> work_list(const Allocation& instance, const Assignment& plan) {
    const Assignment& start = instance.data().start;
    Journey journey{instance, internal::todays_plan(instance, plan), level_of(instance, plan)};
    std::vector<AllocationMove> moves;
    // A heap of the open moves: the gain as last priced, and the job negated to break ties.
    std::vector<std::pair<Value, int>> open;
    for (int job = 0; job < std::ssize(start); ++job) {
        if (start[job] < 0) moves.push_back({job, start[job], plan[job]});
        if (start[job] >= 0 && start[job] != plan[job]) open.emplace_back(0, -job);
    }

    // Pricing all moves anew gets this much work in all, spread evenly over the list.
    const std::int64_t per_move = 400'000'000 / std::max<std::int64_t>(std::ssize(open), 1);
    for (std::int64_t credit = 0; !open.empty(); credit += per_move) {
        if (credit >= 0) {
            credit += journey.state.work();
            for (auto& [gain, negated] : open) gain = journey.gain(-negated, plan[-negated]);
            std::ranges::make_heap(open);
            credit -= journey.state.work() + 20 * std::ssize(open);
        }
        std::ranges::pop_heap(open);
        const int job = -open.back().second;
        open.pop_back();
        journey.state.move(job, plan[job]);
        moves.push_back({job, start[job], plan[job]});
    }
    return internal::repriced(instance, plan, std::move(moves));
}

std::vector<AllocationMove> internal::repriced(const Allocation& other, const Assignment& plan,
                                               std::vector<AllocationMove> moves) {
    Assignment today = plan;
    for (const AllocationMove& move : moves) {
        if (move.from >= 0) today[move.job] = move.from;
    }
    const Allocation::Data& data = other.data();
    Journey journey{other, today, data.shift};
    std::optional<Tail> tail;
    if (data.tail || data.objective == Combine::worst) tail.emplace(journey, data.tail.value_or(1));
    const auto value = [&] { return tail ? tail->value() : journey.state.value(); };
    for (AllocationMove& move : moves) {
        const Value before = value();
        journey.state.move(move.job, move.to);
        if (tail) tail->update(move.job);
        move.saving = before - value();
    }
    return moves;
}

}  // namespace reductio
