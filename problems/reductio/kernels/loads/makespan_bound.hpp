#pragma once

#include <vector>

#include "reductio/core/value.hpp"

namespace reductio::internal {

/// A lower bound on the makespan of jobs with these `times`, whose total is at most `max_total`.
/// It is never below the longest time or the mean load, and it is the optimum whenever about `work`
/// steps of a nanosecond can prove that: by subset sum on two machines, by search on more.
[[nodiscard]] Value makespan_bound(std::vector<Value> times, int machines, double work = 1e7);

}  // namespace reductio::internal
