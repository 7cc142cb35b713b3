#pragma once

#include <optional>
#include <span>
#include <vector>

#include "reductio/allocation/allocation.hpp"

// The jobs that have to stay apart or together.

namespace reductio::internal {

/// The number of different machines that `plan` gives to these jobs.
[[nodiscard]] std::size_t machines_of(std::span<const int> jobs, const Assignment& plan);

inline bool has_groups(const Allocation& instance) {
    return instance.data().apart.widest() > 1 || instance.data().together.widest() > 1;
}

/// The groups of each job.
class Partners {
public:
    explicit Partners(const Allocation& instance);

    /// The number of partners with which `job` would break a rule on `machine`. A job with a
    /// negative place in `plan` breaks none.
    [[nodiscard]] Value clashes(int job, int machine, const Assignment& plan) const {
        return count(job) == 0 ? 0 : count_clashes(job, machine, plan);
    }
    /// The size of all its groups.
    [[nodiscard]] Value count(int job) const { return counts_.empty() ? 0 : counts_[job]; }

private:
    [[nodiscard]] Value count_clashes(int job, int machine, const Assignment& plan) const;

    const Allocation::Data* data_;
    Rows apart_;
    Rows together_;
    std::vector<Value> counts_;
};

/// The jobs that end up on one machine, since groups that stay together may overlap. Every job is
/// in one bundle, and bundles are in the order of their first jobs.
struct Bundles {
    explicit Bundles(const Allocation& instance);

    std::vector<int> of_job;
    Rows jobs;
};

/// The machines that the pins allow to all of these jobs, or nothing if none of them has pins.
[[nodiscard]] std::optional<std::vector<int>> common_pins(const Allocation& instance,
                                                          std::span<const int> jobs);

}  // namespace reductio::internal
