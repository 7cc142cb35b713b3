#pragma once

#include <functional>
#include <span>

#include "reductio/core/control.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {

/// One anneal. At temperature `t` a move that loses `d` is taken with probability `exp(-d / t)`.
struct HeatSchedule {
    double hot = 1;
    double cold = 1;
    double sweeps = 1;
    /// Where there are several replicas, copies of the best replace the worst on the way.
    bool selective = false;
};

/// The range in which this graph's cuts freeze: from where its heavy vertices begin to settle to
/// where its light ones have. Linear time.
HeatSchedule freezing_range(const WeightedGraph& graph);

/// Some sweeps at one temperature.
struct HeatStage {
    double temperature;
    int sweeps;
    /// At its end, from 0 to 1.
    double progress;
};

/// Follows a `Cooling` through the schedule. `sweep_seconds` is an estimate, which keeps the stages
/// short enough to notice a stop.
void cool_in_stages(const HeatSchedule& schedule, double sweep_seconds, const Control& control,
                    const std::function<void(const HeatStage&)>& run);

/// Evenly spaced quantiles of `-ln(u)` in a fixed random order; a power of two of them. A move is
/// taken if it loses at most the temperature times one of these.
std::span<const float> exponential_draws();

}  // namespace reductio::internal
