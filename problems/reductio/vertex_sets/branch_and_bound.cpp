#include "reductio/vertex_sets/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/kernels/cliques/clique_search.hpp"
#include "reductio/kernels/cliques/stable_search.hpp"
#include "reductio/vertex_sets/internal/sets.hpp"

namespace reductio {
namespace {

constexpr double most_vertices = 5000;

Allowance allowance_for(const Shape& shape, const Control& control) {
    return Allowance::of_proof(control, 4e8 + (400 * shape.entries));
}

}  // namespace

Refusal BranchAndBound<IndependentSet>::refusal(const Shape& shape) const {
    if (shape.items <= most_vertices) return std::nullopt;
    return "it takes 5,000 vertices at most";
}

Outcome<IndependentSet> BranchAndBound<IndependentSet>::run(const Problem& graph,
                                                            const Context<Problem>& context) const {
    if (const auto why = refusal(graph.shape())) throw NotApplicable{std::string{name}, *why};
    Allowance allowance = allowance_for(graph.shape(), context);
    Assignment best = context.start.value_or(Assignment(graph.vertex_count()));
    internal::StableSearch search;
    search.reset(internal::profits_of(graph), false);
    for (int u = 0; u < std::ssize(best); ++u) {
        for (const int v : graph.neighbors()[u]) {
            if (u < v) search.toggle(u, v);
        }
    }
    const bool complete = search.run(graph.evaluate(best), allowance,
                                     [&](const std::vector<int>& members, Value weight) {
                                         best = internal::flags_of(members, best.size());
                                         context.found(weight);
                                     });
    return {.solution = std::move(best), .complete = complete};
}

Outcome<Clique> BranchAndBound<Clique>::run(const Problem& graph,
                                            const Context<Problem>& context) const {
    Allowance allowance = allowance_for(graph.shape(), context);
    const internal::FoundClique best =
        internal::heaviest_clique(graph.neighbors(), graph.weights(), allowance,
                                  internal::members_of(context.start.value_or(Assignment{})),
                                  [&](Value weight) { context.found(weight); });
    return {.solution = internal::flags_of(best.members, graph.vertex_count()),
            .bound = best.bound,
            .complete = best.weight == best.bound};
}

}  // namespace reductio
