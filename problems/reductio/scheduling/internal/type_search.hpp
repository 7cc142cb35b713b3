#pragma once

#include <algorithm>
#include <vector>

#include "reductio/core/split.hpp"
#include "reductio/scheduling/internal/job_type.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// An instance of any of the four scheduling problems, with its jobs in types.
struct TypedJobs {
    Scenarios scenarios;
    int machines;
    Combine objective;
    std::vector<JobType> types;
    /// A lower bound on each scenario's makespan.
    std::vector<Value> bounds;

    /// The objective so far, after one more scenario.
    [[nodiscard]] Value combine(Value value, std::size_t scenario, Value makespan) const {
        return objective == Combine::sum ? value + (scenarios.weights()[scenario] * makespan)
                                         : std::max(value, makespan);
    }
};

struct TypedSchedule {
    Assignment machines;
    Value value;
};

/// Searches the schedules in which every machine has at least `shares[t]` jobs of each type `t`,
/// and leaves in `best` any that beats it. Returns whether it saw them all within `work` steps of
/// about a nanosecond. It is depth-first over the remaining jobs, and visits each set of loads
/// once, in whatever order the machines have them, as far as 100 MB of memory reach.
bool search_types(const TypedJobs& jobs, const std::vector<Value>& shares, double work, Rng& rng,
                  const Control& control, TypedSchedule& best);

}  // namespace reductio::internal
