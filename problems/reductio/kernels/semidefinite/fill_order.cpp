#include "reductio/kernels/semidefinite/fill_order.hpp"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>
#include <algorithm>

namespace reductio::internal {
namespace {

/// The largest level of a breadth-first search, counting only vertices of degree three or more. A
/// level separates the graph, so this is small on meshes and a share of all vertices on expanders.
double widest_level(const WeightedGraph& graph) {
    std::vector<char> seen(graph.size());
    std::vector<int> level;
    std::vector<int> next;
    std::size_t widest = 0;
    for (int root = 0; root < graph.size(); ++root) {
        if (seen[root]) continue;
        seen[root] = 1;
        for (level = {root}; !level.empty(); level.swap(next)) {
            next.clear();
            std::size_t width = 0;
            for (const int v : level) {
                width += graph.degree(v) > 2 ? 1 : 0;
                for (const int u : graph.around(v)) {
                    if (!seen[u]) next.push_back(u);
                    seen[u] = 1;
                }
            }
            widest = std::max(widest, width);
        }
    }
    return static_cast<double>(widest);
}

}  // namespace

std::optional<std::vector<int>> fill_order(const WeightedGraph& graph, double seconds) {
    const double linear = 1.5e-7 * static_cast<double>(graph.slots());
    if (linear > seconds) return std::nullopt;
    const double width = widest_level(graph);
    if (linear + 2e-9 * width * width > seconds) return std::nullopt;

    // Eigen takes a vertex without a diagonal entry for a dense one.
    Eigen::SparseMatrix<char> pattern{graph.size(), graph.size()};
    pattern.reserve(static_cast<Eigen::Index>(graph.slots()) + graph.size());
    for (int v = 0; v < graph.size(); ++v) {
        pattern.startVec(v);
        pattern.insertBack(v, v) = 1;
        for (const int u : graph.around(v)) {
            if (u > v) pattern.insertBack(u, v) = 1;
        }
    }
    pattern.finalize();
    Eigen::AMDOrdering<int>::PermutationType order;
    Eigen::AMDOrdering<int>{}(pattern.selfadjointView<Eigen::Lower>(), order);
    return std::vector<int>(order.indices().begin(), order.indices().end());
}

}  // namespace reductio::internal
