#include "reductio/max_cut/local_search.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "reductio/kernels/semidefinite/cycle_packing.hpp"
#include "reductio/max_cut/internal/search.hpp"
#include "reductio/max_cut/internal/shrinking.hpp"

namespace reductio {
namespace {

/// On sparse graphs, cycles often bound the cut better than the relaxation does, and far sooner.
std::optional<Value> cheap_bound(const internal::WeightedGraph& graph, const Control& control) {
    const auto slots = static_cast<double>(graph.slots());
    const double seconds = std::min(0.3, internal::search_seconds(graph, control) / 20);
    if (slots > 8.0 * graph.size() || seconds < 5e-7 * slots) return std::nullopt;
    return graph.positive_weight() -
           internal::pack_frustrated_cycles(graph, seconds, control.share(0.1)).loss;
}

/// Whether paths and trees make up much of the graph. Single moves cross them only by a slow random
/// walk, so they are better solved apart.
bool is_stringy(const internal::WeightedGraph& graph) {
    int loose = 0;
    for (int v = 0; v < graph.size(); ++v) loose += graph.degree(v) <= 2 ? 1 : 0;
    return loose > graph.size() / 4;
}

/// `original` turns a value or bound of `graph`, which is never negative, into one of the instance.
Outcome<MaxCut> search(const internal::WeightedGraph& graph, const Assignment& start,
                       const Context<MaxCut>& context,
                       const std::function<Value(Value)>& original) {
    std::optional<Value> bound = cheap_bound(graph, context);
    if (bound) context.proved(original(*bound));
    internal::Cut best = internal::search_cut(
        graph, start, context, [&](Value value) { context.found(original(value)); },
        bound.value_or(max_total));
    if (best.value == graph.positive_weight()) bound = best.value;
    if (bound) bound = original(*bound);
    return {.solution = std::move(best.sides), .bound = bound};
}

}  // namespace

Outcome<MaxCut> LocalSearch<MaxCut>::run(const MaxCut& instance,
                                         const Context<MaxCut>& context) const {
    using namespace internal;
    auto graph = WeightedGraph::from_edges(instance.vertex_count(), instance.edges());
    const auto shrunk =
        is_stringy(graph) ? shrink_graph(instance, context.share(0.25)) : std::nullopt;
    if (!shrunk)
        return search(graph, context.start.value_or(Assignment{}), context, std::identity{});

    const auto& [core, scale, record] = *shrunk;
    const Value offset = graph.cut(record.extend(Assignment(core.vertex_count())));
    graph = WeightedGraph::from_edges(core.vertex_count(), core.edges());
    auto outcome =
        search(graph, context.start ? record.restrict(*context.start) : Assignment{}, context,
               [offset, unit = scale](Value value) { return offset + value / unit; });
    outcome.solution = record.extend(*outcome.solution);
    return outcome;
}

}  // namespace reductio
