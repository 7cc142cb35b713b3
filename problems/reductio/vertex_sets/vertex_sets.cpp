#include "reductio/vertex_sets/vertex_sets.hpp"

#include <algorithm>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/graphs/edge_lists.hpp"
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
    for (auto& part : internal::graph_parts(graph.neighbors(), graph.edges())) {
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
                                         std::vector<Value> weights) {
    internal::check_ends(vertex_count, edges);
    if (weights.empty()) weights.assign(vertex_count, 1);
    if (weights.size() != vertex_count) {
        throw InvalidInstance{"there are " + std::to_string(weights.size()) + " weights for " +
                              std::to_string(vertex_count) + " vertices"};
    }
    Value total = 0;
    for (const Value weight : weights) {
        if (weight < 0) {
            throw InvalidInstance{"the vertex weight " + std::to_string(weight) + " is negative"};
        }
        total = checked_add(total, weight);
    }
    for (Edge& edge : edges) edge.weight = 1;
    Rows neighbors = internal::neighbors_of(vertex_count, edges);
    data_ = std::make_shared<const Data>(
        Data{std::move(edges), std::move(weights), std::move(neighbors), total});
}

Value VertexWeightedGraph::evaluate(const Assignment& chosen) const {
    check_assignment(chosen, vertex_count(), 2);
    Value total = 0;
    for (std::size_t v = 0; v < chosen.size(); ++v) total += chosen[v] * weights()[v];
    return total;
}

Shape VertexWeightedGraph::shape() const {
    return internal::shape_by_vertices(static_cast<double>(vertex_count()),
                                       static_cast<double>(neighbors().entries().size()) / 2);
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
