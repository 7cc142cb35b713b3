#pragma once

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "reductio/kernels/loads/load_table.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// One thread's search for an assignment that keeps every load within a target below its best.
///
/// The largest load hardly ever changes with one move, so the walk is guided by a penalty instead:
/// each load above the target counts once, and more by its excess, times a weight. A step draws
/// one such load and makes the exchange of its jobs that lowers the penalty most. Where none does,
/// weights rise, until the walk leaves the plateau. This class keeps the loads, the target and the
/// best assignment; its two kinds differ in their steps.
class LoadWalk {
public:
    LoadWalk(const LoadWalk&) = delete;
    LoadWalk& operator=(const LoadWalk&) = delete;
    virtual ~LoadWalk() = default;

    /// Does about `work` units of work, each of about two nanoseconds, or ends at the workload's
    /// bound. Only values below `rival` count as progress from now on.
    void run(double work, Value rival, const Control& control);

    /// The best assignment that this walk has seen, and its value.
    [[nodiscard]] const Assignment& best() const { return best_; }
    [[nodiscard]] Value value() const { return value_; }

protected:
    using Cell = LoadTable::Cell;

    struct Overload {
        int dimension;
        Cell* cell;
    };

    /// The workload must outlive the walk.
    LoadWalk(const Workload& workload, Assignment start, Rng rng);

    /// Called only while some load is above the target.
    virtual void step() = 0;
    /// Called before the first step and whenever the target has changed.
    virtual void retarget() = 0;

    Overload draw_overload();
    /// Takes `job` to `machine`, and calls `changed(dimension, cell, old load)` for each load.
    template <class Changed>
    void move(int job, int machine, const Changed& changed) {
        const int from = std::exchange(machine_of_[job], machine);
        auto amounts = workload_->by_job.values(job).begin();
        for (const int dimension : workload_->by_job.columns(job)) {
            const Value amount = *amounts++;
            Cell& left = *table_.find(dimension, from);
            changed(dimension, left, add_load(dimension, left, -amount));
            Cell& joined = table_.claim(dimension, machine);
            changed(dimension, joined, add_load(dimension, joined, amount));
            work_ += 6;
        }
        if (moved_.size() < best_.size()) moved_.push_back(job);
    }

    const Workload* workload_;
    Rng rng_;
    LoadTable table_;
    Assignment machine_of_;
    Value target_ = 0;
    double mean_amount_ = 0;
    std::int64_t work_ = 0;

private:
    void aim();
    void record();
    void set_ceiling(Value ceiling);

    /// Returns the old load.
    Value add_load(int dimension, Cell& cell, Value amount) {
        const Value old = std::exchange(cell.load, cell.load + amount);
        at_ceiling_ += (cell.load >= ceiling_ ? 1 : 0) - (old >= ceiling_ ? 1 : 0);
        overload_count_ += (cell.load > target_ ? 1 : 0) - (old > target_ ? 1 : 0);
        if (cell.load > target_ && !listed_[table_.index(cell)]) {
            listed_[table_.index(cell)] = true;
            overloads_.push_back({dimension, &cell});
        }
        return old;
    }

    Assignment best_;
    /// The jobs whose place may differ in `best_`; complete only while shorter than that.
    std::vector<int> moved_;
    Value value_;

    /// The value to beat, and how many loads are that large.
    Value ceiling_;
    std::int64_t at_ceiling_ = 0;
    /// The target is this far below the ceiling at the time of aiming.
    Value stride_ = 0;

    /// Every load above the target, and some that no longer are.
    std::vector<Overload> overloads_;
    std::vector<bool> listed_;
    std::int64_t overload_count_ = 0;
    std::int64_t fewest_overloads_ = 0;
    std::int64_t steps_ = 0;
    std::int64_t progress_at_ = 0;
    /// A target is kept at least until this much work, so that aiming takes a third at most.
    std::int64_t next_aim_ = 0;
};

/// Moves and swaps single jobs, reading only their own dimensions. For any workload.
std::unique_ptr<LoadWalk> sparse_walk(const Workload& workload, Assignment start, Rng rng);

/// Exchanges up to two jobs for up to two, many at once in vector registers. Its memory is the
/// dimensions times the jobs, several times over.
std::unique_ptr<LoadWalk> dense_walk(const Workload& workload, Assignment start, Rng rng);

}  // namespace reductio::internal
