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

double density_of(const Shape& shape) {
    return std::min(1.0, shape.entries / std::max(1.0, shape.items * (shape.items - 1)));
}

/// Fitted to random graphs in which two vertices go together with this chance.
double search_seconds(double vertices, double chance) {
    // The largest size of which one set is expected.
    double size = 1;
    for (double log_sets = std::log(vertices); size < vertices; ++size) {
        log_sets += std::log((vertices - size) / (size + 1)) + (size * std::log(chance));
        if (log_sets < 0) break;
    }
    const double exponent = 0.28 * size * std::log(std::max(1.0, vertices / (1.5 * size)));
    const double seconds = 1e-5 * std::exp(std::min(exponent, 600.0));
    // Graphs with structure are often far easier, so a small one is always worth a try.
    return vertices <= 500 ? std::min(seconds, 20.0) : seconds;
}

Allowance allowance_for(const Shape& shape, const Control& control) {
    return Allowance::of_proof(control, 4e8 + (400 * shape.entries));
}

}  // namespace

Refusal BranchAndBound<IndependentSet>::refusal(const Shape& shape) const {
    if (shape.items <= most_vertices) return std::nullopt;
    return "it takes 5,000 vertices at most";
}

Forecast BranchAndBound<IndependentSet>::forecast(const Shape& shape) const {
    return {.seconds = (1e-8 * shape.items * shape.items) +
                       search_seconds(shape.items, 1 - density_of(shape)),
            .exact = true};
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

Forecast BranchAndBound<Clique>::forecast(const Shape& shape) const {
    const double degree = shape.entries / std::max(1.0, shape.items);
    // A complement in mid-chain is estimated as complete, which would look trivial.
    const double chance = std::min(density_of(shape), 0.95);
    return {
        .seconds = ((1e-7 + (2e-9 * degree)) * shape.entries) + search_seconds(shape.items, chance),
        .exact = true,
        .bound_quality = 0.2,
        .solution_quality = 0.8};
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
