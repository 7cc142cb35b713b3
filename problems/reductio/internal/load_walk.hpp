#pragma once

#include <cstdint>
#include <vector>

#include "reductio/internal/load_table.hpp"
#include "reductio/internal/rng.hpp"

namespace reductio::internal {

/// One thread's search for an assignment that keeps every load within a target below its best.
///
/// The largest load hardly ever changes with one move, so the walk is guided by a penalty instead:
/// each load above the target counts once, and more by its excess, times a weight. A step draws
/// one such load and makes the move or swap of one of its jobs that lowers the penalty most. Where
/// none does, that load's weight rises, until the walk leaves the plateau. A step reads only the
/// dimensions of the jobs that it tries.
class LoadWalk {
public:
    /// The workload must outlive the walk.
    LoadWalk(const Workload& workload, Assignment start, Rng rng);

    /// Reads about `work` cells, or ends at the workload's bound.
    /// Only values below `rival` count as progress from now on.
    void run(double work, Value rival, const Control& control);

    /// The best assignment that this walk has seen, and its value.
    [[nodiscard]] const Assignment& best() const { return best_; }
    [[nodiscard]] Value value() const { return value_; }

private:
    using Cell = LoadTable::Cell;

    struct Overload {
        int dimension;
        Cell* cell;
    };

    /// `job` goes to `machine`, and `partner`, if any, comes back.
    struct Change {
        double delta;
        int job = -1;
        int machine = 0;
        int partner = -1;
    };

    [[nodiscard]] double penalty(Value load) const;
    void aim();
    void record();
    void step();
    Overload draw_overload();
    void draw_jobs(const Overload& overload);
    void price_moves(int job, int first, int count);
    void try_swaps(int job, int dimension, int first, int count, Change& best);
    [[nodiscard]] double swap_surcharge(int partner, int from);
    void consider(const Change& change, Change& best);
    void raise_weight(Cell& cell);
    void move(int job, int machine);
    void set_load(int dimension, Cell& cell, Value load);

    const Workload* workload_;
    Rng rng_;
    LoadTable table_;
    Assignment machine_of_;
    Assignment best_;
    /// The jobs whose place may differ in `best_`; complete only while shorter than that.
    std::vector<int> moved_;
    Value value_;

    /// The value to beat, and how many loads are that large.
    Value ceiling_;
    std::size_t at_ceiling_ = 0;
    /// The target is `stride_` below the ceiling at the time of aiming.
    Value target_ = 0;
    Value stride_ = 0;
    /// The penalty of a load above the target, beside its excess.
    double surcharge_ = 0;

    /// Every load above the target, and some that no longer are.
    std::vector<Overload> overloads_;
    std::vector<bool> listed_;
    std::size_t overload_count_ = 0;
    std::size_t fewest_overloads_ = 0;

    std::int64_t work_ = 0;
    std::int64_t steps_ = 0;
    std::int64_t progress_at_ = 0;
    std::size_t raises_ = 0;
    /// The step from which each job may move again.
    std::vector<std::int64_t> free_at_;

    // Scratch space of a step.
    std::vector<int> jobs_;
    std::vector<double> prices_;
    std::vector<Value> leaving_;
    int ties_ = 0;
};

}  // namespace reductio::internal
