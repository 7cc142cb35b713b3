#pragma once

#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/scheduling/scenarios.hpp"

namespace reductio::internal {

/// A lower bound on the makespan of jobs with these `times`, whose total is at most `max_total`.
/// It is never below the longest time or the mean load, and it is the optimum whenever about `work`
/// steps of a nanosecond can prove that: by subset sum on two machines, by search on more.
[[nodiscard]] Value makespan_bound(std::vector<Value> times, int machines, double work = 1e7);

/// `makespan_bound` of each scenario by itself, without its weight. The scenarios share a fixed
/// amount of work beyond sorting, so the time is near-linear. Of `control`, only the threads and
/// the stop count: once stopped, the remaining scenarios get their longest time or mean load.
[[nodiscard]] std::vector<Value> scenario_bounds(const Scenarios& scenarios, int machines,
                                                 const Control& control = {});

/// The weighted sum of one value for each scenario, none above its scenario's total.
[[nodiscard]] Value weighted_sum(const Scenarios& scenarios, const std::vector<Value>& values);

}  // namespace reductio::internal
