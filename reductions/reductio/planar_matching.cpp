#include "reductio/planar_matching.hpp"

#include <string>

#include "reductio/matching/blossom_matching.hpp"
#include "reductio/max_cut/internal/simple_graph.hpp"
#include "reductio/reductions/max_cut_to_matching.hpp"
#include "reductio/run/compose.hpp"

namespace reductio {

Refusal PlanarMatching::refusal(const MaxCut& graph) const {
    return MaxCutToMatching{}.refusal(graph);
}

Forecast PlanarMatching::forecast(const Shape& shape) const {
    return BlossomMatching{}.forecast(MaxCutToMatching{}.estimate(shape).target);
}

Outcome<MaxCut> PlanarMatching::run(const MaxCut& graph, const Context<MaxCut>& context) const {
    const MaxCut simple = internal::simple_graph(graph);
    try {
        // The matching has no use for a start, and the answer names this solver as one step.
        Outcome<MaxCut> outcome = (MaxCutToMatching{} | BlossomMatching{})
                                      .run(simple, {static_cast<const Control&>(context)});
        outcome.trace = {};
        if (outcome.complete) return outcome;
    } catch (const NotApplicable& declined) {
        if (!context.stopped()) throw NotApplicable{std::string{name}, declined.reason()};
    }
    return {.solution = internal::better_cut(simple, internal::greedy_cut(simple), context.start),
            .bound = internal::positive_weight(simple)};
}

}  // namespace reductio
