#pragma once

#include <cstdint>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/kernels/loads/work_view.hpp"
#include "reductio/kernels/simd/aligned.hpp"

namespace reductio::internal {

/// An assignment with its exact sum of makespans, under moves and swaps.
///
/// A scenario keeps its loads unless it has far fewer jobs than there are machines, and then adds
/// them up when asked. So memory is linear, and pricing all moves of a job costs
/// `min(machines, size)` for each of its scenarios. Where machines differ in pace, all scenarios
/// keep their loads.
class SumState {
public:
    /// What all searches of one instance share.
    struct Layout {
        /// What `work` refers to must outlive the layout.
        Layout(const WorkView& work, int machine_count);

        WorkView scenarios;
        JobWork by_job;
        int machines;
        /// Where each scenario's record begins, and where the last ends.
        AlignedVector<std::size_t> first_cell;
    };

    explicit SumState(const Layout& layout);

    /// From now on, a makespan counts only as far as it is above `floor`.
    void reset(const Assignment& assignment, Value floor = 0);
    /// Starts afresh, and puts the jobs, longest first, where they add the least. Where that would
    /// take seconds, or once stopped, they go to the machine with the least time in all.
    void place_greedily(const Control& control);

    /// Sets each of `growths` to what the value would grow by if `job` were on that machine.
    void price(int job, std::span<Value> growths);
    void move(int job, int to);

    /// Moves `job` to the best other machine if the value grows by `allowance` at most. Returns
    /// that growth either way.
    Value try_move(int job, Value allowance);
    /// The same for exchanging two jobs on different machines.
    void try_swap(int job, int other, Value allowance);

    [[nodiscard]] const WorkView& scenarios() const { return layout_->scenarios; }
    /// At least the floor.
    [[nodiscard]] Value makespan(int scenario) const {
        return cells_[layout_->first_cell[scenario] + 1];
    }
    /// Whether `job` is on a machine that sets the scenario's makespan.
    [[nodiscard]] bool is_critical(int scenario, int job);
    [[nodiscard]] const JobWork& by_job() const { return layout_->by_job; }
    [[nodiscard]] Value floor() const { return floor_; }
    [[nodiscard]] Value value() const { return value_; }
    [[nodiscard]] const Assignment& assignment() const { return assignment_; }
    /// Steps of about a nanosecond so far.
    [[nodiscard]] std::int64_t work() const { return work_; }

private:
    static constexpr int nowhere = -1;

    /// What a job pays for sharing one machine with other jobs.
    struct Price {
        Value makespan = 0;
        /// The load it would join. It breaks ties, which are the rule below the busiest machine.
        Value company = 0;

        auto operator<=>(const Price&) const = default;
    };

    /// One scenario's cells. They lie side by side, so that a visit misses the cache once.
    struct Record {
        Value& weight;
        Value& makespan;
        std::span<Value> loads;
    };
    static constexpr std::size_t cells_before_loads = 2;

    [[nodiscard]] Record record_of(int scenario);
    void prefetch_after(const int& entry) const;
    Value add_up(int scenario, int without);
    template <class Pace>
    void price_at(int job, Pace pace, Value own);
    void price_machines(int job);
    void price_by_members(int scenario, int job, Value time);
    int cheapest_machine(int besides);
    void clear_prices();

    const Layout* layout_;
    AlignedVector<Value> cells_;
    Assignment assignment_;
    Value floor_ = 0;
    Value value_ = 0;
    std::int64_t work_ = 0;

    // All zero between calls. `priced_` lists the prices that are not.
    std::vector<Value> scratch_;
    std::vector<Price> prices_;
    std::vector<int> priced_;
    /// Where the next look for a machine begins, so that ties fall to each in turn.
    int cursor_ = 0;
};

}  // namespace reductio::internal
