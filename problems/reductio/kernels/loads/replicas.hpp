#pragma once

#include <array>
#include <span>
#include <vector>

#include "reductio/kernels/loads/replica_kernels.hpp"
#include "reductio/kernels/loads/work_view.hpp"
#include "reductio/search/cooling.hpp"

namespace reductio::internal {

/// Anneals several assignments at once for the sum of makespans, one in each lane of a vector.
/// Gains come from loads that are kept up to date, without a branch, so a sweep of all replicas
/// costs less than a sweep of one that caches its gains. Single precision only steers the search.
///
/// As they cool, the worst replica is often replaced by a copy of the best. Frequent jobs settle
/// first, so the lanes end up sharing a good choice for those and differing in the rare ones, which
/// is what recombination needs.
class Replicas {
public:
    using Assignments = std::array<Assignment, replica_lanes>;

    /// Whether the loads fit in memory, and are not mostly zeros.
    [[nodiscard]] static bool suit(const Shape& shape);
    /// Steps of about a nanosecond for one sweep.
    [[nodiscard]] static double sweep_work(const Shape& shape);

    Replicas(const WorkView& scenarios, int machines);

    /// Several threads may call this at once.
    void anneal(Assignments& assignments, Cooling cooling, Rng& rng) const;

private:
    using Scores = std::array<double, replica_lanes>;

    void place(const Assignments& assignments, std::span<float> places,
               std::span<float> loads) const;
    /// Adds each replica's value, up to a constant and a scale that all share.
    void add_values(std::span<const float> loads, Scores& scores) const;

    int machines_;
    std::vector<float> weights_;
    /// The place of each job in a sweep.
    std::vector<int> rank_;
    std::vector<std::size_t> starts_;
    std::vector<Term> terms_;
    /// Where each batch of jobs ends. The clock is read between batches.
    std::vector<std::size_t> batch_ends_;
};

}  // namespace reductio::internal
