#pragma once

// Also compiled as C++17.

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

/// All that LEMON does for us, behind plain functions: it does not compile as C++20. Each gives
/// nothing if it was stopped. Flows and forests are only proposed, and callers check the duals.
namespace reductio::internal {

struct LemonArc {
    int from;
    int to;
    /// In a flow, the capacity.
    std::int64_t weight = 0;
    std::int64_t cost = 0;
};

/// A graph that is read through a function, so that a large one is not copied once more.
struct ArcSource {
    int vertices;
    int arcs;
    std::function<LemonArc(int)> arc;
};

/// The edges of a `Multigraph`, which must outlive the result.
template <class Graph>
ArcSource arcs_of(const Graph& graph) {
    return {static_cast<int>(graph.vertex_count()), static_cast<int>(graph.edges().size()),
            [edges = graph.edges().data()](int e) {
                return LemonArc{edges[e].u, edges[e].v, edges[e].weight};
            }};
}

/// The edges that Kruskal's algorithm keeps when it meets them in the order given. Nearly linear
/// time.
std::optional<std::vector<int>> kruskal_forest(const ArcSource& graph,
                                               const std::function<bool()>& stopped);

/// The vertices that an Euler tour from vertex 0 leaves, in turn. The graph is connected, and its
/// degrees are even. Linear time.
std::vector<int> euler_tour(const ArcSource& graph);

struct Matching {
    /// One flag an edge, unless there is no perfect matching.
    std::optional<std::vector<int>> taken{};
};

/// Edmonds' blossom algorithm. The absolute weights add up to at most 2^61.
std::optional<Matching> lightest_perfect_matching(const ArcSource& graph,
                                                  const std::function<bool()>& stopped);

struct Faces {
    bool planar = false;
    /// Edge `e` has the sides `2e` and `2e + 1`. For each side, the next one around its face.
    std::vector<int> next{};
};

/// The faces of a drawing of a simple graph, each component drawn by itself. Linear time.
std::optional<Faces> trace_faces(const ArcSource& graph, const std::function<bool()>& stopped);

struct FlowAndCut {
    std::vector<std::int64_t> flow;
    /// 0 on the side of the source, and 1 on that of the sink.
    std::vector<int> sides;
};

/// Goldberg and Tarjan's preflow algorithm. The capacities that leave
/// the source must add up to at most 2^62.
std::optional<FlowAndCut> maximum_flow(const ArcSource& network, int source, int sink,
                                       const std::function<bool()>& stopped);

struct FlowAndPotentials {
    bool feasible = false;
    std::vector<std::int64_t> flow{};
    /// An arc's reduced cost is its cost, plus the potential of its start, less that of its end.
    std::vector<std::int64_t> potentials{};
};

/// The network simplex method. The supplies add up to 0. Their absolute
/// values add up to at most 2^62, and those of the costs to at most 2^61.
std::optional<FlowAndPotentials> cheapest_flow(const ArcSource& network,
                                               const std::vector<std::int64_t>& supplies,
                                               const std::function<bool()>& stopped);

}  // namespace reductio::internal
