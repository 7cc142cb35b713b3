#include "reductio/cycles/cycles.hpp"

#include <algorithm>
#include <utility>

#include "reductio/kernels/boost_graph/arcs.hpp"
#include "reductio/kernels/graphs/orders.hpp"
#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

std::vector<Edge> both_ways(std::size_t vertices, const std::vector<Edge>& edges) {
    std::vector<Edge> arcs;
    for (const Edge& edge : edges) {
        if (vertices >= 3 && edge.u != edge.v) arcs.insert(arcs.end(), {edge, {edge.v, edge.u}});
    }
    return arcs;
}

/// Half of the graphs get a cycle through all vertices, which may lack an edge.
template <class P>
P random_tour_graph(Generator& generator) {
    const int vertices = generator.items(0, 5);
    std::vector<Edge> edges = generator.multigraph(vertices, 12);
    if (generator.flip()) {
        std::vector<int> order;
        for (int v = 0; v < vertices; ++v) order.insert(order.begin() + generator.index(v + 1), v);
        for (int i = generator.index(2); i < vertices; ++i)
            edges.push_back({order[i], order[(i + 1) % vertices]});
    }
    return {static_cast<std::size_t>(vertices), std::move(edges)};
}

}  // namespace

FeedbackVertexSet::FeedbackVertexSet(std::size_t vertex_count, std::vector<Edge> arcs,
                                     std::vector<Value> weights)
    : Multigraph{vertex_count, unweighted(std::move(arcs))},
      weights_{internal::weights_or_ones(std::move(weights), vertex_count, "vertex", "vertices")} {}

bool FeedbackVertexSet::feasible(const Assignment& removed) const {
    check_assignment(removed, vertex_count(), 2);
    Assignment cut;
    cut.reserve(arcs().size());
    for (const Edge& arc : arcs()) cut.push_back(removed[arc.v]);
    return internal::forward_places(vertex_count(), arcs(), cut).has_value();
}

Value FeedbackVertexSet::evaluate(const Assignment& removed) const {
    return internal::total_taken(weights_, removed);
}

FeedbackVertexSet FeedbackVertexSet::generate(Generator& generator) {
    const int vertices = generator.items(0, 6);
    std::vector<Edge> arcs = generator.multigraph(vertices, 12);
    std::vector<Value> weights(generator.flip() ? vertices : 0);
    for (Value& weight : weights) weight = generator.number();
    return {static_cast<std::size_t>(vertices), std::move(arcs), std::move(weights)};
}

FeedbackArcSet::FeedbackArcSet(std::size_t vertex_count, std::vector<Edge> arcs)
    : Multigraph{vertex_count, std::move(arcs)} {
    check_total_weight();
    check_each_weight();
}

bool FeedbackArcSet::feasible(const Assignment& removed) const {
    check_assignment(removed, arcs().size(), 2);
    return internal::forward_places(vertex_count(), arcs(), removed).has_value();
}

FeedbackArcSet FeedbackArcSet::generate(Generator& generator) {
    const int vertices = generator.items(0, 5);
    const Value heaviest = generator.flip() ? max_total : 3;
    return {static_cast<std::size_t>(vertices), generator.multigraph(vertices, 8, 0, heaviest)};
}

DirectedHamiltonianCycle::DirectedHamiltonianCycle(std::size_t vertex_count, std::vector<Edge> arcs)
    : Multigraph{vertex_count, unweighted(std::move(arcs))} {
    std::vector<int> heads;
    for (const auto leaving : internal::arcs_leaving(vertex_count, edges())) {
        heads.clear();
        for (const int arc : leaving) heads.push_back(edges()[arc].v);
        successors_.push_back(heads);
    }
    successors_.make_sets();
}

bool DirectedHamiltonianCycle::evaluate(const Solution& order) const {
    internal::places_in(order, vertex_count());
    for (std::size_t i = 0; i < order.size(); ++i) {
        if (!std::ranges::binary_search(successors_[order[i]], order[(i + 1) % order.size()]))
            return false;
    }
    return !order.empty();
}

std::optional<std::vector<int>> DirectedHamiltonianCycle::find_optimum() const {
    if (vertex_count() == 0) return std::nullopt;
    // A path from vertex 0, and how many successors of each of its vertices have been tried.
    Solution path{0};
    std::vector<std::size_t> tried(vertex_count());
    std::vector<char> visited(vertex_count());
    for (int steps = 0; !path.empty(); ++steps) {
        if (steps > 500'000) throw NotApplicable{"find_optimum", "the search takes too long"};
        const int last = path.back();
        visited[last] = 1;
        if (tried[last] == successors_[last].size()) {
            tried[last] = 0;
            visited[last] = 0;
            path.pop_back();
            continue;
        }
        const int next = successors_[last][tried[last]++];
        if (next == 0 && path.size() == vertex_count()) return path;
        if (visited[next] == 0) path.push_back(next);
    }
    return std::nullopt;
}

DirectedHamiltonianCycle DirectedHamiltonianCycle::generate(Generator& generator) {
    return random_tour_graph<DirectedHamiltonianCycle>(generator);
}

HamiltonianCycle::HamiltonianCycle(std::size_t vertex_count, std::vector<Edge> edges)
    : Multigraph{vertex_count, unweighted(std::move(edges))},
      directed_{vertex_count, both_ways(vertex_count, this->edges())} {}

HamiltonianCycle HamiltonianCycle::generate(Generator& generator) {
    return random_tour_graph<HamiltonianCycle>(generator);
}

}  // namespace reductio
