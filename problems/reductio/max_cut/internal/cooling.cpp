#include "reductio/max_cut/internal/cooling.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "reductio/search/rng.hpp"

namespace reductio::internal {
namespace {

/// 64 stages; down to 8 where they would be too short to pay for, more where a stop would wait.
int stage_length(double sweeps, double sweep_seconds) {
    const double length = std::clamp(2e-5 / sweep_seconds, sweeps / 64, sweeps / 8);
    return static_cast<int>(std::max(1.0, std::min(length, 2e-3 / sweep_seconds)));
}

}  // namespace

HeatSchedule freezing_range(const WeightedGraph& graph) {
    // The root of the squared weights is the typical gain of a vertex in a random cut.
    std::vector<double> spreads;
    double total = 0;
    double weighted = 0;
    for (int v = 0; v < graph.size(); ++v) {
        double squares = 0;
        for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
            const auto weight = static_cast<double>(graph.weights[s]);
            squares += weight * weight;
        }
        if (squares == 0) continue;
        spreads.push_back(std::sqrt(squares));
        total += spreads.back();
        weighted += squares;
    }
    if (spreads.empty()) return {};
    const auto light = spreads.begin() + static_cast<std::ptrdiff_t>(spreads.size() / 4);
    std::ranges::nth_element(spreads, light);
    return {.hot = 0.36 * weighted / total, .cold = 0.07 * *light};
}

StagedCooling::StagedCooling(const HeatSchedule& schedule, double sweep_seconds,
                             const Control& control)
    : schedule_{schedule},
      control_{&control},
      allowed_seconds_{control.seconds_left()},
      stage_sweeps_{stage_length(schedule.sweeps, sweep_seconds)} {}

std::optional<StagedCooling::Stage> StagedCooling::next() {
    if (control_->deadline && allowed_seconds_ > 0) {
        progress_ = std::max(progress_, 1 - control_->seconds_left() / allowed_seconds_);
    }
    if (progress_ >= 1 || control_->stopped()) return std::nullopt;
    progress_ += stage_sweeps_ / schedule_.sweeps;
    const double done = std::min(progress_, 1.0);
    // Linear over a narrow range; over a wide one each scale of weights needs its share.
    const bool narrow = schedule_.hot < 10 * schedule_.cold;
    return Stage{narrow ? std::lerp(schedule_.hot, schedule_.cold, done)
                        : schedule_.hot * std::pow(schedule_.cold / schedule_.hot, done),
                 stage_sweeps_};
}

std::span<const float> exponential_draws() {
    static const std::vector<float> draws = [] {
        std::vector<float> quantiles(8192);
        for (std::size_t i = 0; i < quantiles.size(); ++i) {
            quantiles[i] = -std::log((static_cast<float>(i) + 0.5F) / 8192);
        }
        Rng{1}.shuffle(quantiles);
        return quantiles;
    }();
    return draws;
}

}  // namespace reductio::internal
