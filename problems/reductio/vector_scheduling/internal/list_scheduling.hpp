#pragma once

#include <vector>

#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio::internal {

/// The larger of the largest amount and the largest mean load, rounded up.
[[nodiscard]] Value volume_bound(const VectorScheduling& instance);

/// The jobs by falling volume, which is the sum of a job's amounts.
[[nodiscard]] std::vector<int> by_falling_volume(const VectorScheduling& instance);

/// Takes the jobs off every machine that has a load above `limit`, and gives each in turn to the
/// machine that has received the least volume of them. If their volume is `V`, no load ends above
/// `limit` plus `V / machines` plus the largest amount.
[[nodiscard]] Assignment spread_overloads(const VectorScheduling& instance, Assignment assignment,
                                          double limit);

/// Spreads all jobs in that way. In `d` dimensions it is within `d + 1` of `volume_bound`.
[[nodiscard]] inline Assignment list_schedule(const VectorScheduling& instance) {
    return spread_overloads(instance, Assignment(instance.job_count()), 0);
}

}  // namespace reductio::internal
