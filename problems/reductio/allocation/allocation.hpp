#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"
#include "reductio/core/split.hpp"

namespace reductio {

class Generator;

/// Scheduling over scenarios as a warehouse meets it. Each job (a product) goes on one machine (a
/// zone), and a scenario (an order) takes as long as its busiest machine. A job's work may differ
/// between scenarios, and machines in speed. Capacities, pins, groups that stay apart or together,
/// and a limit on moves from today's plan may restrict the plan. Immutable; copies share the data.
class Allocation {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "allocation";
    static constexpr Sense sense = Sense::minimize;

    /// In `start`: the job has no place today, so placing it is no move.
    static constexpr int new_job = -1;
    /// In `start`: the job is on none of these machines, so it has to move.
    static constexpr int elsewhere = -2;

    /// Jobs and machines are numbered from 0. Every list but `scenarios` may be left empty.
    struct Data {
        std::size_t jobs = 0;
        int machines = 2;
        /// The jobs of each scenario. The work of a job that is named twice adds up.
        Rows scenarios{};
        /// One number for each of `scenarios.entries()`; 1 by default.
        std::vector<Value> work{};
        /// How often each scenario occurs; 1 by default. It does not matter to the worst case.
        std::vector<Value> weights{};
        /// The sum of the scenarios' makespans, or the worst of them.
        Combine objective = Combine::sum;
        /// The most that the sizes on each machine may add up to.
        std::vector<Value> capacities{};
        /// One for each job; 1 by default.
        std::vector<Value> sizes{};
        /// The machines that each job may use. An empty row allows all.
        Rows pins{};
        /// Today's machine of each job. It may break the other rules.
        Assignment start{};
        /// How many jobs may leave their machine in `start`.
        std::optional<Value> max_moves{};
        /// The time that each machine takes for one unit of work; 1 by default. Machines of the
        /// speeds 3 and 2 have the paces 2 and 3, and their loads are then in sixths.
        std::vector<Value> paces{};
        /// Groups of jobs that go to different machines, and groups that go to one.
        Rows apart{};
        Rows together{};
        /// Overtime: the sum is of what each makespan exceeds this by.
        Value shift = 0;
        /// The sum is only of this many of the largest makespans, each as often as it occurs.
        std::optional<Value> tail{};

        bool operator==(const Data&) const = default;
    };

    /// Throws `InvalidInstance` for a list of the wrong length, a negative number, a weight, pace
    /// or tail of 0, an unknown job or machine, `max_moves` without `start`, or more than one of
    /// `shift`, `tail` and the worst case. Throws `Overflow` if the sizes, or the weighted work at
    /// the slowest pace, add up to more than `max_total`. Rules that cannot be met are no error.
    explicit Allocation(Data data);

    /// With rows ascending and free of repeats, and `work`, `weights` and `sizes` filled in. Paces
    /// that are all alike have gone into the work.
    [[nodiscard]] const Data& data() const noexcept { return *data_; }
    [[nodiscard]] std::size_t job_count() const noexcept { return data_->jobs; }
    [[nodiscard]] int machines() const noexcept { return data_->machines; }

    /// Whether the pins let `job` use `machine`.
    [[nodiscard]] bool allows(std::size_t job, int machine) const;
    /// Whether `job` counts as moved on `machine`.
    [[nodiscard]] bool is_move(std::size_t job, int machine) const {
        const Assignment& start = data_->start;
        return !start.empty() && start[job] != new_job && start[job] != machine;
    }

    // These are linear in the instance, and throw `InvalidSolution` for a malformed assignment.

    [[nodiscard]] std::vector<Value> makespans(const Assignment& plan) const;
    /// The sizes on each machine.
    [[nodiscard]] std::vector<Value> fills(const Assignment& plan) const;
    [[nodiscard]] Value moves(const Assignment& plan) const;
    [[nodiscard]] Value evaluate(const Assignment& plan) const;
    [[nodiscard]] bool feasible(const Assignment& plan) const;

    [[nodiscard]] Space<Assignment> solutions() const {
        return assignments(job_count(), machines());
    }
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Allocation generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const Allocation& a, const Allocation& b) {
        return *a.data_ == *b.data_;
    }

private:
    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
