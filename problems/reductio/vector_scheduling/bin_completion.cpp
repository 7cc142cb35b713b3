#include "reductio/vector_scheduling/bin_completion.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/loads/load_search.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/vector_scheduling/internal/vector_amounts.hpp"

namespace reductio {
namespace {

using internal::LargestLoad;
using internal::Workload;

/// One bit a job, the bulkiest lowest.
using Jobs = std::uint64_t;

constexpr double most_jobs = 64;
constexpr double most_dimensions = 1000;

class Packer {
public:
    Packer(const Workload& workload, const Control& control)
        : control_{control},
          allowed_{proof_work(control, 4e8)},
          machines_{workload.machines},
          order_(workload.by_job.size()),
          assignment_(order_.size()),
          failures_(std::size_t{1} << std::min<std::size_t>(2 * order_.size() / 3, 22)) {
        const std::size_t dimensions = workload.by_dimension.size();
        std::vector<std::pair<Wide, std::vector<Value>>> jobs(order_.size());
        for (std::size_t job = 0; job < jobs.size(); ++job) {
            auto& [volume, vector] = jobs[job];
            vector.resize(dimensions);
            auto amount = workload.by_job.values(job).begin();
            for (const int k : workload.by_job.columns(job)) volume += vector[k] = *amount++;
        }
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, [&](int a, int b) { return jobs[a] > jobs[b]; });
        std::erase_if(order_, [&](int job) { return jobs[job].first == 0; });
        for (const int job : order_) vectors_.push_back(std::move(jobs[job].second));
        twins_.resize(order_.size());
        for (std::size_t i = order_.size(); i-- > 0;) {
            const bool same = i + 1 < order_.size() && vectors_[i] == vectors_[i + 1];
            twins_[i] = (Jobs{1} << i) | (same ? twins_[i + 1] : 0);
            all_ |= twins_[i];
        }
        rooms_.assign(machines_, std::vector<Value>(dimensions));
        spares_ = rooms_;
        reaches_.assign(order_.size() + 1, std::vector<Value>(dimensions));
    }

    /// Capacities must fall from call to call, and stay at least every amount.
    bool pack(Value capacity) {
        capacity_ = capacity;
        return open(0, all_);
    }

    [[nodiscard]] bool gave_up() const { return gave_up_; }
    [[nodiscard]] const Assignment& assignment() const { return assignment_; }

private:
    /// These jobs do not fit on the machines from this one on.
    struct Failure {
        Jobs jobs = 0;
        int machine = 0;
    };

    bool open(int machine, Jobs left) {
        if (left == 0) return true;
        if (machine == machines_) return false;
        Failure& known = failures_[(left * 0x9e3779b97f4a7c15 >> 40) % failures_.size()];
        if (known.jobs == left && known.machine <= machine) return false;

        std::vector<Value>& totals = sum(left, left);
        for (std::size_t k = 0; k < totals.size(); ++k) {
            const Wide spare = Wide{capacity_} * (machines_ - machine) - totals[k];
            if (spare < 0) return false;
            spares_[machine][k] = static_cast<Value>(std::min<Wide>(spare, capacity_));
        }
        std::ranges::fill(rooms_[machine], capacity_);
        if (take(machine, std::countr_zero(left), left, left, 0)) return true;
        known = {left, machine};
        return false;
    }

    /// Puts `job` on the machine, and then any of `undecided`. Those `passed` over must not fit in
    /// the end.
    bool take(int machine, int job, Jobs left, Jobs undecided, Jobs passed) {
        std::vector<Value>& room = rooms_[machine];
        assignment_[order_[job]] = machine;
        left &= ~(Jobs{1} << job);
        subtract(room, job, 1);
        undecided = fitting(undecided & left, room);
        passed = fitting(passed, room);
        std::vector<Value>& reach = sum(undecided, left);
        const auto fills_enough = [&] {
            for (std::size_t k = 0; k < room.size(); ++k) {
                if (room[k] - reach[k] > spares_[machine][k]) return false;
            }
            return true;
        };
        if (undecided == 0 && passed == 0 && fills_enough() && open(machine + 1, left)) return true;
        while (undecided != 0 && fills_enough() && !exhausted()) {
            const int next = std::countr_zero(undecided);
            if (take(machine, next, left, undecided, passed)) return true;
            // An equal job in its place would only repeat the search.
            for (Jobs same = undecided & twins_[next]; same != 0; same &= same - 1) {
                subtract(reach, next, 1);
            }
            undecided &= ~twins_[next];
            passed |= Jobs{1} << next;
        }
        subtract(room, job, -1);
        return false;
    }

    void subtract(std::vector<Value>& from, int job, Value times) {
        for (std::size_t k = 0; k < from.size(); ++k) from[k] -= times * vectors_[job][k];
        work_ += 2 + from.size();
    }

    /// Written to the scratch row of the depth at which `left` are unplaced.
    std::vector<Value>& sum(Jobs jobs, Jobs left) {
        std::vector<Value>& sums = reaches_[std::popcount(left)];
        std::ranges::fill(sums, 0);
        for (; jobs != 0; jobs &= jobs - 1) subtract(sums, std::countr_zero(jobs), -1);
        return sums;
    }

    Jobs fitting(Jobs jobs, const std::vector<Value>& room) {
        for (Jobs rest = jobs; rest != 0; rest &= rest - 1) {
            const int job = std::countr_zero(rest);
            Value signs = 0;
            for (std::size_t k = 0; k < room.size(); ++k) signs |= room[k] - vectors_[job][k];
            jobs &= ~(Jobs{signs < 0} << job);
            work_ += 2 + room.size();
        }
        return jobs;
    }

    bool exhausted() {
        if (work_ >= next_check_) {
            next_check_ = work_ + 200'000;
            gave_up_ = gave_up_ || static_cast<double>(work_) > allowed_ || control_.stopped();
        }
        return gave_up_;
    }

    const Control& control_;
    double allowed_;
    int machines_;
    /// For each bit: its job, its amounts, and the bits from it on that have the same amounts.
    std::vector<int> order_;
    std::vector<std::vector<Value>> vectors_;
    std::vector<Jobs> twins_;
    Jobs all_ = 0;

    Value capacity_ = 0;
    /// For each machine: the room that it has left, and the most that it may end with.
    std::vector<std::vector<Value>> rooms_;
    std::vector<std::vector<Value>> spares_;
    std::vector<std::vector<Value>> reaches_;
    Assignment assignment_;
    std::vector<Failure> failures_;
    std::size_t work_ = 0;
    std::size_t next_check_ = 0;
    bool gave_up_ = false;
};

Outcome<LargestLoad> complete_bins(const Workload& workload, const Context<LargestLoad>& context) {
    auto [best, value] = internal::first_schedule(workload, context);
    if (value == workload.bound) return {.solution = std::move(best), .complete = true};
    Packer packer{workload, context};
    while (value > workload.bound && packer.pack(value - 1)) {
        best = packer.assignment();
        value = internal::value_of(workload, best);
        context.found(value);
    }
    return {.solution = std::move(best), .bound = workload.bound, .complete = !packer.gave_up()};
}

}  // namespace

Refusal BinCompletion::refusal(const Shape& shape) const {
    if (shape.items <= most_jobs && shape.groups <= most_dimensions) return std::nullopt;
    return "there are " + count_text(shape.items) + " jobs in " + count_text(shape.groups) +
           " dimensions, and it takes " + count_text(most_jobs) + " in " +
           count_text(most_dimensions) + " at most";
}

Outcome<VectorScheduling> BinCompletion::run(const Problem& instance,
                                             const Context<Problem>& context) const {
    if (const auto why = refusal(instance.shape())) throw NotApplicable{std::string{name}, *why};
    return internal::solve_loads(complete_bins, internal::by_dimension(instance),
                                 instance.machines(), context);
}

}  // namespace reductio
