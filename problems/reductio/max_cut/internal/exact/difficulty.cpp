#include "reductio/max_cut/internal/exact/difficulty.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/kernels/graphs/weighted_graph.hpp"
#include "reductio/max_cut/internal/exact/enumeration.hpp"

namespace reductio::internal::exact {
namespace {

/// Forecasts stay finite, since an infinite one would mean that there is no proof at all.
double doubled(double times) { return std::exp2(std::clamp(times, 0.0, 200.0)); }

/// The most vertices at one distance from the first of their component.
double widest_layer(const WeightedGraph& graph) {
    std::vector<bool> seen(graph.size());
    std::vector<int> layer;
    std::vector<int> next;
    std::size_t widest = 0;
    for (int first = 0; first < graph.size(); ++first) {
        if (seen[first]) continue;
        seen[first] = true;
        for (layer = {first}; !layer.empty(); layer.swap(next)) {
            widest = std::max(widest, layer.size());
            next.clear();
            for (const int u : layer) {
                for (const int v : graph.around(u)) {
                    if (!seen[v]) next.push_back(v);
                    seen[v] = true;
                }
            }
        }
    }
    return static_cast<double>(widest);
}

}  // namespace

bool suits_cycles(double vertices, double edges) { return edges <= 3.6 * vertices; }

double random_graph_seconds(double vertices, double edges) {
    if (vertices <= max_enumerated_vertices) return 2e-6 + (5e-10 * vertices * doubled(vertices));
    // A sparse graph is as hard as a dense one on a part of its vertices.
    const double degree = std::max(2 * edges / vertices, 2.1);
    const double core = vertices * std::pow(1 - (2 / degree), 1.5);
    return (1e-5 * vertices) + (2e-7 * std::pow(core, 3) * doubled((core - 60) / 9));
}

double expected_seconds(const MaxCut& graph) {
    const Shape shape = graph.shape();
    const double random = random_graph_seconds(shape.items, shape.groups);
    if (random < 0.1 || shape.items > 10'000 || !suits_cycles(shape.items, shape.groups))
        return random;
    const double width =
        widest_layer(WeightedGraph::from_edges(graph.vertex_count(), graph.edges()));
    return std::min(random, 2e-6 * shape.groups * width *
                                doubled(((width * shape.groups / shape.items) - 120) / 24));
}

}  // namespace reductio::internal::exact
