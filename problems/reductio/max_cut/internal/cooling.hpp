#pragma once

#include <optional>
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

/// Walks through a schedule in stages of one temperature. Under a deadline it cools faster when it
/// falls behind, so that it ends cold and in time.
class StagedCooling {
public:
    struct Stage {
        double temperature;
        int sweeps;
    };

    /// `sweep_seconds` is an estimate. It keeps stages short enough to notice a stop.
    StagedCooling(const HeatSchedule& schedule, double sweep_seconds, const Control& control);

    /// Nothing once the schedule is over or the run is stopped.
    std::optional<Stage> next();
    /// From 0 to 1.
    [[nodiscard]] double progress() const { return progress_; }

private:
    HeatSchedule schedule_;
    const Control* control_;
    double allowed_seconds_;
    int stage_sweeps_;
    double progress_ = 0;
};

/// Evenly spaced quantiles of `-ln(u)` in a fixed random order; a power of two of them. A move is
/// taken if it loses at most the temperature times one of these.
std::span<const float> exponential_draws();

}  // namespace reductio::internal
