#include "reductio/max_cut/local_search.hpp"

#include <algorithm>
#include <cmath>

#include "reductio/internal/rng.hpp"
#include "reductio/max_cut/internal/cut_state.hpp"

namespace reductio {

Forecast LocalSearch<MaxCut>::forecast(const Shape& shape) const {
    return {.seconds = std::min(1.0, 1e-6 * shape.items * shape.items), .solution_quality = 1};
}

Outcome<MaxCut> LocalSearch<MaxCut>::run(const MaxCut& instance,
                                         const Context<MaxCut>& context) const {
    using namespace internal;
    const auto graph = WeightedGraph::from_edges(instance.vertex_count(), instance.edges());
    const double size = graph.size() + 1;
    double squares = 0;
    for (const Value weight : graph.weights) squares += std::pow(static_cast<double>(weight), 2);
    const double hot = 0.6 * std::sqrt(squares / size);
    const double sweeps = std::min(10 * size, (context.effort == Effort::quick ? 2e6 : 4e7) / size);
    const Value ceiling = graph.positive_weight();

    Rng rng{context.seed};
    Cut best = descend(graph, context.start.value_or(Assignment(graph.size())));
    do {
        CutState state{graph, best.sides};
        for (int sweep = 0; sweep < sweeps && !context.stopped(); ++sweep) {
            const double temperature = hot * (1 - sweep / sweeps);
            for (int v = 0; v < graph.size(); ++v) {
                const auto gain = static_cast<double>(state.gain(v));
                if (gain < -12 * temperature) continue;
                if (gain >= 0 || rng.chance(std::exp(gain / temperature))) state.flip(v);
            }
        }
        state.descend();
        if (state.cut().value > best.value) best = state.cut();
        context.found(best.value);
    } while (context.fills_time() && !context.stopped() && best.value < ceiling);
    return {.solution = std::move(best.sides),
            .bound = best.value == ceiling ? std::optional{ceiling} : std::nullopt};
}

}  // namespace reductio
