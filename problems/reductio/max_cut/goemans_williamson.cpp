#include "reductio/max_cut/goemans_williamson.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/semidefinite/cut_bound.hpp"
#include "reductio/max_cut/internal/cut_state.hpp"

namespace reductio {
namespace {

/// The constant of Goemans and Williamson, rounded down.
constexpr int ratio_digits = 87'856;
constexpr int ratio_scale = 100'000;
constexpr double ratio = double{ratio_digits} / ratio_scale;

bool reaches_ratio(Value value, Value bound) {
    return Wide{value} * ratio_scale >= Wide{bound} * ratio_digits;
}

std::optional<Guarantee> proven_guarantee(Value value, Value bound) {
    if (reaches_ratio(value, bound)) return Guarantee{ratio};
    const Wide digits = Wide{value} * ratio_scale / bound;
    if (digits <= 0) return std::nullopt;
    return Guarantee{static_cast<double>(digits) / ratio_scale};
}

}  // namespace

Forecast GoemansWilliamson::forecast(const Shape& /*shape*/) const {
    return Gives{.bounds = true}.forecast(Guarantee{ratio});
}

Forecast GoemansWilliamson::forecast(const MaxCut& instance) const {
    Forecast expected = forecast(instance.shape());
    if (std::ranges::any_of(instance.edges(), [](const Edge& edge) { return edge.weight < 0; })) {
        expected.guarantee.reset();
    }
    return expected;
}

Outcome<MaxCut> GoemansWilliamson::run(const MaxCut& instance,
                                       const Context<MaxCut>& context) const {
    using namespace internal;
    const auto graph = WeightedGraph::from_edges(instance.vertex_count(), instance.edges());
    const double slots = static_cast<double>(graph.slots());
    LowRankSdp sdp{graph, LowRankSdp::rank_for(graph.size(), slots / 2), context.seed};
    const Value bound = prove_cut_bound(graph, sdp, context.share(0.9));
    context.proved(bound);

    const bool promises = graph.positive_weight() == graph.total_weight();
    const double work = 2e7 * context.scale();
    const double affordable = std::max(1.0, work / (slots + 8.0 * graph.size() + 1));
    const double batch = std::min({affordable, 32.0, graph.size() + 1.0});
    const double cap = std::min(4 * affordable, 2000.0);

    Rng rng{context.seed, 2};
    Cut best{Assignment(graph.size()), 0};
    for (int round = 0; round < cap && best.value < bound; ++round) {
        if (round >= batch && (!promises || reaches_ratio(best.value, bound))) break;
        if (round > 0 && context.stopped()) break;
        Cut cut = descend(graph, sdp.round(rng));
        if (cut.value <= best.value) continue;
        best = std::move(cut);
        context.found(best.value);
    }
    if (context.start) {
        const Value given = graph.cut(*context.start);
        if (given > best.value) best = {*context.start, given};
    }
    return {.solution = std::move(best.sides),
            .bound = bound,
            .guarantee = promises ? proven_guarantee(best.value, bound) : std::nullopt};
}

}  // namespace reductio
