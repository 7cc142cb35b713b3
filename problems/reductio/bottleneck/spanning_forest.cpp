#include "reductio/bottleneck/spanning_forest.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/graphs/kruskal_forest.hpp"

namespace reductio {
namespace {

using Ends = std::vector<std::pair<int, int>>;

/// Ties are broken too, so that every sorting algorithm gives one order.
constexpr auto heavier = [](const Edge& a, const Edge& b) {
    return std::tie(b.weight, a.u, a.v) < std::tie(a.weight, b.u, b.v);
};

/// A forest with a root in each tree. The parity of the depth is a two-colouring.
struct RootedForest {
    std::vector<int> parents;
    std::vector<int> depths;

    RootedForest(std::size_t vertices, Ends arcs) : parents(vertices), depths(vertices) {
        const std::size_t edges = arcs.size();
        arcs.reserve(2 * edges);
        for (std::size_t i = 0; i < edges; ++i) arcs.emplace_back(arcs[i].second, arcs[i].first);
        const boost::compressed_sparse_row_graph<> graph{boost::edges_are_unsorted_multi_pass,
                                                         arcs.begin(), arcs.end(), vertices};
        std::vector<boost::default_color_type> marks(vertices);
        boost::depth_first_search(
            graph,
            boost::make_dfs_visitor(
                std::pair{boost::record_predecessors(parents.data(), boost::on_tree_edge{}),
                          boost::record_distances(depths.data(), boost::on_tree_edge{})}),
            marks.data());
    }

    /// The vertices from `u` to `v`, which must be in one tree.
    [[nodiscard]] std::vector<int> path(int u, int v) const {
        std::vector<int> up;
        std::vector<int> down;
        while (u != v) {
            if (depths[u] >= depths[v]) {
                up.push_back(std::exchange(u, parents[u]));
            } else {
                down.push_back(std::exchange(v, parents[v]));
            }
        }
        up.push_back(u);
        up.insert(up.end(), down.rbegin(), down.rend());
        return up;
    }
};

}  // namespace

Forecast SpanningForest::forecast(const Shape& shape) const {
    return {.seconds = 1e-6 + (1e-7 * shape.items) + (2e-7 * shape.groups), .exact = true};
}

Outcome<BottleneckColoring> SpanningForest::run(const Problem& instance,
                                                const Context<Problem>& context) const {
    const std::size_t vertices = instance.vertex_count();
    std::vector<Edge> edges = instance.edges();
    Ends ends;
    Outcome<Problem> outcome;
    // Edges lighter than the first odd cycle do not matter, so they are taken in growing batches.
    for (std::size_t taken = std::max<std::size_t>(vertices, 1); !outcome.complete; taken *= 4) {
        if (context.stopped()) break;
        const auto first = edges.begin() + std::ssize(ends);
        const auto last =
            edges.begin() + static_cast<std::ptrdiff_t>(std::min(taken, edges.size()));
        std::nth_element(first, last, edges.end(), heavier);
        std::sort(first, last, heavier);
        for (const Edge& edge : std::span{first, last}) ends.emplace_back(edge.u, edge.v);
        if (context.stopped()) break;

        const std::vector<int> kept =
            internal::kruskal_forest(static_cast<int>(vertices), static_cast<int>(ends.size()),
                                     [&](int edge) { return ends[edge]; });
        const RootedForest forest{vertices, internal::pick(ends, kept)};
        Assignment colors = forest.depths;
        for (int& color : colors) color %= 2;
        const auto odd = std::ranges::find_if(
            ends, [&](const auto& edge) { return colors[edge.first] == colors[edge.second]; });
        outcome = {.solution = std::move(colors),
                   .complete = odd != ends.end() || last == edges.end()};
        if (odd != ends.end()) {
            outcome.certificate = Certificate{"odd-cycle", forest.path(odd->first, odd->second)};
        }
    }
    return outcome;
}

}  // namespace reductio
