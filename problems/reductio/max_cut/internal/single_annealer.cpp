#include "reductio/max_cut/internal/single_annealer.hpp"

#include <utility>

namespace reductio::internal {

double single_sweep_seconds(double vertices, double slots) {
    return 2e-8 + 5e-9 * vertices + (vertices > 200'000 ? 3e-9 : 1e-10) * slots;
}

Cut anneal_single(const WeightedGraph& graph, const HeatSchedule& schedule, Assignment start,
                  Rng& rng, const Control& control) {
    const int size = graph.size();
    if (start.empty()) {
        for (int v = 0; v < size; ++v) start.push_back(rng.below(2));
    }
    CutState state{graph, std::move(start)};
    const auto draws = exponential_draws();
    const std::size_t mask = draws.size() - 1;
    const double seconds = single_sweep_seconds(size, static_cast<double>(graph.slots()));
    cool_in_stages(schedule, seconds, control, [&](const HeatStage& stage) {
        for (int sweep = 0; sweep < stage.sweeps; ++sweep) {
            std::size_t place = rng.next();
            const std::size_t stride = rng.next() | 1;
            for (int v = 0; v < size; ++v, place += stride) {
                const double allowed = stage.temperature * draws[place & mask];
                if (static_cast<double>(state.gain(v)) >= -allowed) state.flip(v);
            }
        }
    });
    state.descend();
    return state.cut();
}

}  // namespace reductio::internal
