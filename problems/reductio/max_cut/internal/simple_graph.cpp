#include "reductio/max_cut/internal/simple_graph.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

namespace reductio::internal {
namespace {

bool is_canonical(const std::vector<Edge>& edges) {
    std::pair last{-1, -1};
    for (const Edge& edge : edges) {
        const std::pair ends{edge.u, edge.v};
        if (edge.u >= edge.v || edge.weight == 0 || ends <= last) return false;
        last = ends;
    }
    return true;
}

std::vector<Edge> sorted_edges(const MaxCut& graph) {
    std::vector<int> place(graph.vertex_count() + 1);
    for (const Edge& edge : graph.edges()) ++place[std::min(edge.u, edge.v) + 1];
    std::partial_sum(place.begin(), place.end(), place.begin());

    std::vector<Edge> edges(graph.edges().size());
    for (const Edge& edge : graph.edges()) {
        const auto [low, high] = std::minmax(edge.u, edge.v);
        edges[place[low]++] = {low, high, edge.weight};
    }
    int first = 0;
    for (const int last : place) {
        std::ranges::sort(edges.begin() + first, edges.begin() + last, {}, &Edge::v);
        first = last;
    }
    return edges;
}

}  // namespace

MaxCut simple_graph(const MaxCut& graph) {
    if (is_canonical(graph.edges())) return graph;
    std::vector<Edge> edges = sorted_edges(graph);
    std::size_t kept = 0;
    for (std::size_t next = 0; next < edges.size();) {
        Edge sum = edges[next++];
        while (next < edges.size() && edges[next].u == sum.u && edges[next].v == sum.v) {
            sum.weight += edges[next++].weight;
        }
        if (sum.u != sum.v && sum.weight != 0) edges[kept++] = sum;
    }
    edges.resize(kept);
    if (kept < edges.capacity() / 2) edges.shrink_to_fit();
    return {graph.vertex_count(), std::move(edges)};
}

double traversal_seconds(double edges) { return edges * std::min(2e-7 + (2e-13 * edges), 7e-7); }

Value positive_weight(const MaxCut& graph) {
    Value total = 0;
    for (const Edge& edge : graph.edges()) total += std::max<Value>(edge.weight, 0);
    return total;
}

Value absolute_weight(const MaxCut& graph) {
    Value total = 0;
    for (const Edge& edge : graph.edges()) total += std::abs(edge.weight);
    return total;
}

Value cut_divisor(const WeightedGraph& graph) {
    // A cut weighs the degrees of one side, less twice the edges within that side.
    Value divisor = 0;
    for (int v = 0; v < graph.size() && divisor != 1; ++v) {
        Value degree = 0;
        for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
            degree += graph.weights[s];
            divisor = std::gcd(divisor, 2 * graph.weights[s]);
        }
        divisor = std::gcd(divisor, degree);
    }
    return std::max<Value>(divisor, 1);
}

Assignment greedy_cut(const MaxCut& simple) {
    // The edges are sorted, so a vertex has heard from all earlier ones when its own edges come.
    std::vector<Value> gain_of_one(simple.vertex_count());
    for (const Edge& edge : simple.edges()) {
        gain_of_one[edge.v] += gain_of_one[edge.u] > 0 ? -edge.weight : edge.weight;
    }
    Assignment sides(simple.vertex_count());
    for (std::size_t v = 0; v < sides.size(); ++v) sides[v] = gain_of_one[v] > 0 ? 1 : 0;
    return sides;
}

Assignment better_cut(const MaxCut& graph, Assignment cut, const std::optional<Assignment>& other) {
    if (other && graph.evaluate(*other) >= graph.evaluate(cut)) return *other;
    return cut;
}

}  // namespace reductio::internal
