#include "reductio/max_cut/local_search.hpp"

#include <algorithm>
#include <utility>

#include "reductio/max_cut/internal/search.hpp"

namespace reductio {

Forecast LocalSearch<MaxCut>::forecast(const Shape& shape) const {
    const double slots = std::min(shape.entries, shape.items * shape.items);
    return {.seconds = internal::search_seconds(shape.items, slots, Effort::standard) +
                       3e-8 * shape.entries,
            .solution_quality = 1};
}

Outcome<MaxCut> LocalSearch<MaxCut>::run(const MaxCut& instance,
                                         const Context<MaxCut>& context) const {
    using namespace internal;
    const auto graph = WeightedGraph::from_edges(instance.vertex_count(), instance.edges());
    Cut best = search_cut(graph, context.start.value_or(Assignment{}), context,
                          [&](Value value) { context.found(value); });
    const bool perfect = best.value == graph.positive_weight();
    return {.solution = std::move(best.sides),
            .bound = perfect ? std::optional{best.value} : std::nullopt};
}

}  // namespace reductio
