#include "reductio/vertex_sets/vertex_sets.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/graphs/edge_lists.hpp"
#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/verify/generator.hpp"
#include "reductio/vertex_sets/branch_and_bound.hpp"
#include "reductio/vertex_sets/internal/sets.hpp"
#include "reductio/vertex_sets/internal/shrinking.hpp"

namespace reductio {
namespace {

template <class P>
Split<P> connected_parts(const P& graph) {
    std::vector<P> parts;
    std::vector<std::vector<int>> vertices;
    for (auto& part : internal::graph_parts(graph)) {
        parts.emplace_back(part.vertices.size(), std::move(part.edges),
                           internal::pick(graph.weights(), part.vertices));
        vertices.push_back(std::move(part.vertices));
    }
    return split_by_items(std::move(parts), std::move(vertices), graph.vertex_count(),
                          Combine::sum);
}

std::string graph_text(std::string_view type, const VertexWeightedGraph& graph) {
    const bool unweighted = std::ranges::all_of(graph.weights(), [](Value w) { return w == 1; });
    return unweighted ? cpp_text(type, graph.vertex_count(), graph.edges())
                      : cpp_text(type, graph.vertex_count(), graph.edges(), graph.weights());
}

template <class P>
P random_graph(Generator& generator) {
    const int vertices = generator.items(0, 8);
    std::vector<Edge> edges =
        generator.flip() ? generator.multigraph(vertices, 16) : generator.graph(vertices, 20);
    std::vector<Value> weights;
    if (generator.flip()) {
        for (int v = 0; v < vertices; ++v) weights.push_back(generator.number());
    }
    return {static_cast<std::size_t>(vertices), std::move(edges), std::move(weights)};
}

}  // namespace

VertexWeightedGraph::VertexWeightedGraph(std::size_t vertex_count, std::vector<Edge> edges,
                                         std::vector<Value> weights)
    : UnweightedGraph{vertex_count, std::move(edges)},
      weights_{std::make_shared<const std::vector<Value>>(
          internal::weights_or_ones(std::move(weights), vertex_count, "vertex", "vertices"))},
      total_weight_{std::reduce(weights_->begin(), weights_->end())} {}

Value VertexWeightedGraph::evaluate(const Assignment& chosen) const {
    return internal::total_taken(weights(), chosen);
}

bool IndependentSet::feasible(const Assignment& chosen) const {
    check_assignment(chosen, vertex_count(), 2);
    return std::ranges::none_of(edges(),
                                [&](const Edge& e) { return chosen[e.u] + chosen[e.v] == 2; });
}

std::optional<Assignment> IndependentSet::find_optimum() const {
    const internal::ShrunkSets shrunk{*this, {}};
    return shrunk.extend(
        *quick_optimum(BranchAndBound<IndependentSet>{}, IndependentSet{shrunk.kernel()}));
}

Split<IndependentSet> IndependentSet::split() const { return connected_parts(*this); }

std::string IndependentSet::to_cpp() const { return graph_text("IndependentSet", *this); }

IndependentSet IndependentSet::generate(Generator& generator) {
    return random_graph<IndependentSet>(generator);
}

bool VertexCover::feasible(const Assignment& chosen) const {
    check_assignment(chosen, vertex_count(), 2);
    return std::ranges::none_of(edges(),
                                [&](const Edge& e) { return chosen[e.u] + chosen[e.v] == 0; });
}

std::optional<Assignment> VertexCover::find_optimum() const {
    return internal::other_vertices(*IndependentSet{*this}.find_optimum());
}

Split<VertexCover> VertexCover::split() const { return connected_parts(*this); }

std::string VertexCover::to_cpp() const { return graph_text("VertexCover", *this); }

VertexCover VertexCover::generate(Generator& generator) {
    return random_graph<VertexCover>(generator);
}

bool Clique::feasible(const Assignment& chosen) const {
    check_assignment(chosen, vertex_count(), 2);
    const auto size = std::ranges::count(chosen, 1);
    const auto is_chosen = [&](int v) { return chosen[v] == 1; };
    for (std::size_t v = 0; v < chosen.size(); ++v) {
        if (chosen[v] == 1 && std::ranges::count_if(neighbors()[v], is_chosen) != size - 1) {
            return false;
        }
    }
    return true;
}

std::optional<Assignment> Clique::find_optimum() const {
    return quick_optimum(BranchAndBound<Clique>{}, *this);
}

std::string Clique::to_cpp() const { return graph_text("Clique", *this); }

Clique Clique::generate(Generator& generator) { return random_graph<Clique>(generator); }

}  // namespace reductio
