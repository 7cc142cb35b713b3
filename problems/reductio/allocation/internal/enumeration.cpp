#include "reductio/allocation/internal/enumeration.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "reductio/allocation/internal/floors.hpp"
#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

/// Some jobs in their places, with a bound on every way to place the others.
class PartialPlan {
public:
    /// A tail is bounded through the scenarios that make it up under `guide`.
    PartialPlan(const Allocation& instance, std::vector<Value> floors,
                const std::optional<Assignment>& guide)
        : instance_{&instance},
          data_{&instance.data()},
          by_job_{work_of(instance)},
          partners_{instance},
          plan_(data_->jobs, -1),
          counts_{data_->tail ? counts_at(instance, guide ? instance.makespans(*guide) : floors)
                              : data_->weights},
          spans_{std::move(floors)},
          loads_(spans_.size() * data_->machines),
          machines_(data_->machines),
          moves_left_{data_->max_moves.value_or(max_total)} {
        for (std::size_t scenario = 0; scenario < spans_.size(); ++scenario)
            raise(scenario, std::max(std::exchange(spans_[scenario], data_->shift), data_->shift));
        std::map<std::pair<Value, Value>, int> last_alike;
        const bool nameless = !pins_bind(instance) && !moves_bind(instance);
        for (int machine = 0; machine < data_->machines; ++machine) {
            const std::pair kind{work_of(instance).pace(machine), capacity_of(instance, machine)};
            int& last = last_alike.try_emplace(kind, -1).first->second;
            machines_[machine] = {kind.first, kind.second,
                                  nameless ? std::exchange(last, machine) : -1};
        }
    }

    /// The most work first, and then the most rules.
    [[nodiscard]] std::vector<int> order() const {
        std::vector<std::tuple<Value, bool, Value, Value>> keys;
        for (int job = 0; job < std::ssize(plan_); ++job) {
            Value work = 0;
            for (std::size_t i = 0; const int scenario : by_job_.scenarios()[job])
                work += data_->weights[scenario] * by_job_.work(job)[i++];
            keys.emplace_back(work, pinned(*instance_, job), partners_.count(job),
                              data_->sizes[job]);
        }
        std::vector<int> jobs(plan_.size());
        std::iota(jobs.begin(), jobs.end(), 0);
        std::ranges::stable_sort(jobs, std::greater{}, [&](int job) { return keys[job]; });
        return jobs;
    }

    [[nodiscard]] bool may_place(int job, int machine) const {
        const Machine& own = machines_[machine];
        return (own.twin < 0 || machines_[own.twin].jobs > 0) && own.room >= data_->sizes[job] &&
               instance_->allows(job, machine) &&
               (moves_left_ > 0 || !instance_->is_move(job, machine)) &&
               partners_.clashes(job, machine, plan_) == 0;
    }

    void place(int job, int machine) {
        marks_.emplace_back(trail_.size(), bound_);
        book(job, plan_[job] = machine, 1);
    }

    /// Only the job that was placed last.
    void take_back(int job) {
        book(job, std::exchange(plan_[job], -1), -1);
        for (; trail_.size() > marks_.back().first; trail_.pop_back())
            spans_[trail_.back().first] = trail_.back().second;
        bound_ = marks_.back().second;
        marks_.pop_back();
    }

    [[nodiscard]] const Assignment& plan() const { return plan_; }
    [[nodiscard]] Value bound() const { return bound_; }
    /// Once all jobs are placed.
    [[nodiscard]] Value value() const { return objective_of(*instance_, spans_); }
    [[nodiscard]] double work_for(int job) const {
        return static_cast<double>(std::ssize(by_job_.scenarios()[job]) + partners_.count(job) + 5);
    }

private:
    struct Machine {
        Value pace = 1;
        Value room = 0;
        /// The last machine before it that is just like it, or -1.
        int twin = -1;
        int jobs = 0;
    };

    void raise(std::size_t scenario, Value span) {
        const Value before = std::exchange(spans_[scenario], span);
        bound_ = data_->objective == Combine::worst
                     ? std::max(bound_, span)
                     : bound_ + (counts_[scenario] * (span - before));
    }

    void book(int job, int machine, int sign) {
        Machine& own = machines_[machine];
        own.jobs += sign;
        own.room -= sign * data_->sizes[job];
        moves_left_ -= instance_->is_move(job, machine) ? sign : 0;
        const auto loads = std::span{loads_}.subspan(machine * spans_.size());
        const JobWork::Row work = by_job_.work(job);
        const Value factor = sign * own.pace;
        for (std::size_t i = 0; const int scenario : by_job_.scenarios()[job]) {
            const Value load = loads[scenario] += factor * work[i++];
            if (load <= spans_[scenario]) continue;
            trail_.emplace_back(scenario, spans_[scenario]);
            raise(scenario, load);
        }
    }

    const Allocation* instance_;
    const Allocation::Data* data_;
    JobWork by_job_;
    Partners partners_;
    Assignment plan_;
    std::vector<Value> counts_;
    /// For each scenario, the largest of its floor, its loads and the shift.
    std::vector<Value> spans_;
    std::vector<Value> loads_;
    std::vector<Machine> machines_;
    Value moves_left_;
    Value bound_ = 0;
    /// The spans to restore, and for each placed job where its part begins and the bound before.
    std::vector<std::pair<int, Value>> trail_;
    std::vector<std::pair<std::size_t, Value>> marks_;
};

}  // namespace

bool enumerate_plans(const Allocation& instance, std::optional<Assignment>& best, double work,
                     const Control& control) {
    PartialPlan partial{instance, allocation_floors(instance, control.share(0.2)), best};
    const std::vector<int> order = partial.order();
    Allowance allowance{control, work};
    Value value = best ? instance.evaluate(*best) : max_total + 1;
    std::size_t depth = 0;
    // The machine to try next for the job at this depth.
    for (int machine = 0; !allowance.over();) {
        const bool open = partial.bound() < value;
        if (open && depth == order.size()) {
            allowance.spend(static_cast<double>(4 * instance.data().scenarios.size()));
            if (const Value own = partial.value(); own < value) {
                value = own;
                best = partial.plan();
            }
        }
        if (!open || depth == order.size() || machine == instance.machines()) {
            if (depth == 0) return true;
            machine = partial.plan()[order[--depth]] + 1;
            partial.take_back(order[depth]);
            continue;
        }
        allowance.spend(partial.work_for(order[depth]));
        if (partial.may_place(order[depth], machine)) {
            partial.place(order[depth++], std::exchange(machine, 0));
        } else {
            ++machine;
        }
    }
    return false;
}

}  // namespace reductio::internal
