#include "reductio/max_cut/internal/cooling.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "reductio/search/cooling.hpp"

namespace reductio::internal {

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

void cool_in_stages(const HeatSchedule& schedule, double sweep_seconds, const Control& control,
                    const std::function<void(const HeatStage&)>& run) {
    // 64 stages; down to 8 where they would be too short to pay for, more where a stop would wait.
    const auto [hot, cold, total, selective] = schedule;
    const double length = std::clamp(2e-5 / sweep_seconds, total / 64, total / 8);
    const auto sweeps = static_cast<int>(std::max(1.0, std::min(length, 2e-3 / sweep_seconds)));
    const double sweep_work = std::ceil(1e9 * sweep_seconds);
    for (Cooling cooling{{hot, cold}, total * sweep_work, control}; !cooling.done();) {
        cooling.spend(sweeps * sweep_work);
        if (cooling.stopped()) return;
        // Linear over a narrow range; over a wide one each scale of weights needs its share.
        const double progress = cooling.progress();
        run({hot < 10 * cold ? std::lerp(hot, cold, progress) : cooling.temperature(), sweeps,
             progress});
    }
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
