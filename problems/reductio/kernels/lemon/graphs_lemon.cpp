#include <lemon/euler.h>
#include <lemon/kruskal.h>
#include <lemon/matching.h>
#include <lemon/planarity.h>
#include <lemon/smart_graph.h>

#include <cstdlib>
#include <iterator>
#include <limits>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"
#include "reductio/kernels/lemon/large_stack.hpp"
#include "reductio/kernels/lemon/poller.hpp"

namespace reductio::internal {
namespace {

/// Polls when it is asked for the head of an arc. Nodes and edges get their indices as ids, and
/// edge `e` has the arcs `2e` and `2e + 1`.
class PolledGraph : public lemon::SmartGraph {
public:
    /// With no edges yet.
    PolledGraph(int vertices, const std::function<bool()>& stopped)
        : poller_{stopped, arcs_per_poll} {
        reserveNode(vertices);
        for (int v = 0; v < vertices; ++v) addNode();
    }

    void add(const LemonArc& edge) { addEdge(nodeFromId(edge.from), nodeFromId(edge.to)); }

    [[nodiscard]] Node target(Arc arc) const {
        poller_.tick();
        return SmartGraph::target(arc);
    }

protected:
    mutable Poller poller_;
};

/// Kruskal's algorithm asks only for the ends of the edges that it is given, so none is stored.
class LazyGraph : public PolledGraph {
public:
    LazyGraph(const ArcSource& source, const std::function<bool()>& stopped)
        : PolledGraph{source.vertices, stopped}, source_{&source} {}

    [[nodiscard]] Node u(Edge edge) const {
        poller_.tick();
        return nodeFromId(source_->arc(id(edge)).from);
    }
    [[nodiscard]] Node v(Edge edge) const { return nodeFromId(source_->arc(id(edge)).to); }

private:
    const ArcSource* source_;
};

/// Edge `e` of `graph` is that at `places[e]` in `source`.
template <class Number>
Matching match(const PolledGraph& graph, const ArcSource& source, const std::vector<int>& places) {
    static_assert(std::numeric_limits<Number>::is_integer);
    using Gains = PolledGraph::EdgeMap<Number>;
    const auto count = static_cast<int>(places.size());
    Gains gains{graph};
    for (int e = 0; e < count; ++e)
        gains[PolledGraph::edgeFromId(e)] = -source.arc(places[e]).weight;

    lemon::MaxWeightedPerfectMatching<PolledGraph, Gains> matching{graph, gains};
    if (!matching.run()) return {};
    std::vector<int> taken(source.arcs);
    for (int e = 0; e < count; ++e) {
        taken[places[e]] = matching.matching(PolledGraph::edgeFromId(e)) ? 1 : 0;
    }
    return {std::move(taken)};
}

}  // namespace

std::optional<std::vector<int>> kruskal_forest(const ArcSource& graph,
                                               const std::function<bool()>& stopped) try {
    // LEMON takes a sequence as sorted, and only adds up its costs, which real weights could
    // overflow.
    std::vector<std::pair<LazyGraph::Edge, int>> sequence;
    sequence.reserve(graph.arcs);
    for (int e = 0; e < graph.arcs; ++e) sequence.emplace_back(LazyGraph::edgeFromId(e), 0);
    std::vector<LazyGraph::Edge> kept;
    lemon::kruskal(LazyGraph{graph, stopped}, sequence, std::back_inserter(kept));

    std::vector<int> forest;
    forest.reserve(kept.size());
    for (const LazyGraph::Edge edge : kept) forest.push_back(LazyGraph::id(edge));
    return forest;
} catch (const Interrupted&) {
    return std::nullopt;
}

std::vector<int> euler_tour(const ArcSource& graph) {
    const std::function<bool()> never = [] { return false; };
    PolledGraph even{graph.vertices, never};
    for (int e = 0; e < graph.arcs; ++e) even.add(graph.arc(e));
    std::vector<int> tour;
    for (lemon::EulerIt<PolledGraph> arc{even, PolledGraph::nodeFromId(0)}; arc != lemon::INVALID;
         ++arc) {
        tour.push_back(PolledGraph::id(even.source(arc)));
    }
    return tour;
}

std::optional<Matching> lightest_perfect_matching(const ArcSource& graph,
                                                  const std::function<bool()>& stopped) try {
    PolledGraph loopless{graph.vertices, stopped};
    loopless.reserveEdge(graph.arcs);
    std::vector<int> places;
    std::int64_t total = 0;
    for (int e = 0; e < graph.arcs; ++e) {
        const LemonArc edge = graph.arc(e);
        if (edge.from == edge.to) continue;
        loopless.add(edge);
        places.push_back(e);
        total += std::abs(edge.weight);
    }
    // Dual values reach a small multiple of the total.
    const auto run = total <= std::int64_t{1} << 56 ? match<std::int64_t> : match<Wide>;
    Matching result;
    // LEMON recurses once for each nested blossom, and each holds two more vertices.
    on_large_stack(graph.vertices / 2, [&] { result = run(loopless, graph, places); });
    return result;
} catch (const Interrupted&) {
    return std::nullopt;
}

std::optional<Faces> trace_faces(const ArcSource& graph, const std::function<bool()>& stopped) try {
    if (graph.arcs == 0) return Faces{true};
    PolledGraph drawn{graph.vertices, stopped};
    drawn.reserveEdge(graph.arcs);
    for (int e = 0; e < graph.arcs; ++e) drawn.add(graph.arc(e));
    lemon::PlanarEmbedding<PolledGraph> embedding{drawn};
    if (!embedding.run(/*kuratowski=*/false)) return Faces{false};
    Faces faces{true, std::vector<int>(std::size_t{2} * graph.arcs)};
    for (PolledGraph::ArcIt arc{drawn}; arc != lemon::INVALID; ++arc) {
        faces.next[PolledGraph::id(arc)] = PolledGraph::id(embedding.next(drawn.oppositeArc(arc)));
    }
    return faces;
} catch (const Interrupted&) {
    return std::nullopt;
}

}  // namespace reductio::internal
