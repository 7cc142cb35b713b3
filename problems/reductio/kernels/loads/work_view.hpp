#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

namespace reductio::internal {

/// Weighted scenarios, and the work of each job in each. It owns nothing. The weighted total of all
/// work is at most `max_total`.
class WorkView {
public:
    /// A job takes the same time in every scenario.
    template <class Timed>
        requires requires(const Timed& timed) { timed.times(); }
    WorkView(const Timed& timed)
        : rows_{&timed.rows()},
          jobs_{timed.times().size()},
          weights_{timed.weights()},
          amounts_{timed.times()},
          by_entry_{false} {}

    /// `work` has one number for each of `rows.entries()`. With `paces`, a machine's load is its
    /// work times its pace. Only `makespan`, `sum` and `SumState` heed them, and a bound that
    /// does not still holds.
    WorkView(const Rows& rows, std::size_t jobs, std::span<const Value> weights,
             std::span<const Value> work, std::span<const Value> paces = {})
        : rows_{&rows},
          jobs_{jobs},
          weights_{weights},
          amounts_{work},
          paces_{paces},
          by_entry_{true} {}

    [[nodiscard]] std::size_t size() const noexcept { return rows_->size(); }
    [[nodiscard]] std::size_t job_count() const noexcept { return jobs_; }
    [[nodiscard]] const Rows& rows() const noexcept { return *rows_; }
    [[nodiscard]] std::span<const Value> weights() const noexcept { return weights_; }
    [[nodiscard]] std::span<const Value> paces() const noexcept { return paces_; }
    [[nodiscard]] Value pace(int machine) const { return paces_.empty() ? 1 : paces_[machine]; }
    [[nodiscard]] std::span<const int> operator[](std::size_t scenario) const {
        return (*rows_)[scenario];
    }

    /// Calls `visit(job, work)` for each job of a scenario.
    template <class Visit>
    void for_each(std::size_t scenario, const Visit& visit) const {
        if (by_entry_) {
            const Value* amount = amounts_.data() + rows_->offset(scenario);
            for (const int job : (*rows_)[scenario]) visit(job, *amount++);
        } else {
            for (const int job : (*rows_)[scenario]) visit(job, amounts_[job]);
        }
    }

    [[nodiscard]] Value total(std::size_t scenario) const;
    [[nodiscard]] Shape shape(int machines) const;

    /// `loads` has a zero for each machine, before and after.
    [[nodiscard]] Value makespan(std::size_t scenario, const Assignment& assignment,
                                 std::vector<Value>& loads) const;
    /// The weighted sum of all makespans.
    [[nodiscard]] Value sum(const Assignment& assignment, int machines) const;

private:
    friend class JobWork;

    const Rows* rows_;
    std::size_t jobs_;
    std::span<const Value> weights_;
    std::span<const Value> amounts_;
    std::span<const Value> paces_;
    bool by_entry_;
};

/// The same work, job by job. Where times do not vary, it stores none and refers to the view's.
class JobWork {
public:
    /// The work of one job in each of its scenarios.
    struct Row {
        const Value* first;
        std::size_t stride;

        Value operator[](std::size_t place) const { return first[place * stride]; }
    };

    explicit JobWork(const WorkView& view);

    /// The scenarios of each job, ascending.
    [[nodiscard]] const Rows& scenarios() const noexcept { return scenarios_; }
    [[nodiscard]] Row work(std::size_t job) const {
        return times_.empty() ? Row{amounts_.data() + scenarios_.offset(job), 1}
                              : Row{&times_[job], 0};
    }
    /// The jobs by their largest work, falling.
    [[nodiscard]] std::vector<int> longest_first() const;
    [[nodiscard]] Value longest(std::size_t job) const;

private:
    Rows scenarios_;
    std::span<const Value> times_;
    std::vector<Value> amounts_;
};

}  // namespace reductio::internal
