#pragma once

#include <array>
#include <span>
#include <vector>

#include "reductio/scheduling/internal/cooling.hpp"
#include "reductio/scheduling/internal/replica_kernels.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio::internal {

/// Anneals several assignments at once for the sum of makespans, one in each lane of a vector.
/// Gains come from loads that are kept up to date, without a branch, so a sweep of all replicas
/// costs less than a sweep of one that caches its gains. Single precision only steers the search.
class Replicas {
public:
    using Assignments = std::array<Assignment, replica_lanes>;

    /// Whether the loads fit in memory, and are not mostly zeros.
    [[nodiscard]] static bool suit(const Shape& shape);
    /// Steps of about a nanosecond for one sweep.
    [[nodiscard]] static double sweep_work(const Shape& shape);

    /// Moves single jobs.
    Replicas(const Scenarios& scenarios, int machines);

    /// Moves blocks of jobs between two machines, after Houdayer and Martin. Two jobs of a scenario
    /// are in one block if the `models`, at most 32, all put them together or all apart.
    Replicas(const Scenarios& scenarios, std::span<const Assignment> models);

    /// Several threads may call this at once.
    void anneal(Assignments& assignments, Cooling cooling, Rng& rng) const;

private:
    void build(const Scenarios& scenarios, std::size_t blocks);

    int machines_;
    std::size_t scenario_count_;
    std::vector<int> block_of_;
    /// 1 for a job that takes the machine opposite to its block's.
    std::vector<int> opposed_;
    std::vector<std::size_t> starts_;
    std::vector<Term> terms_;
    /// Where each batch of blocks ends. The clock is read between batches.
    std::vector<std::size_t> batch_ends_;
};

}  // namespace reductio::internal
