#include "reductio/reductions/max_cut/max_cut_to_matching.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"
#include "reductio/max_cut/internal/simple_graph.hpp"

namespace reductio {
namespace {

using internal::Faces;
using Links = std::vector<Edge>;

constexpr const char* not_planar = "the graph is not planar";
constexpr int clique_size = 4;

/// Euler's formula.
bool too_dense(const MaxCut& simple) { return simple.edges().size() > 3 * simple.vertex_count(); }

/// Nothing if it was stopped.
std::optional<Faces> draw(const MaxCut& simple, const Control& control) {
    if (too_dense(simple)) return Faces{.planar = false};
    return internal::trace_faces(internal::arcs_of(simple), [&] { return control.stopped(); });
}

/// Link `e` joins the ports of edge `e`. The links within faces follow, sorted by their ports.
PerfectMatching join_ports(const MaxCut& simple, const std::vector<int>& next) {
    Links links;
    for (const Edge& edge : simple.edges()) links.push_back({-1, -1, edge.weight});
    const auto port = [&](int side) -> int& {
        return side % 2 == 0 ? links[side / 2].u : links[side / 2].v;
    };
    int ports = 0;
    const auto close_clique = [&](int first) {
        for (int u = first; u < ports; ++u) {
            for (int v = u + 1; v < ports; ++v) links.push_back({u, v, 0});
        }
    };
    for (int start = 0; start < std::ssize(next); ++start) {
        int first = ports;
        for (int side = start; port(side) < 0; side = next[side]) {
            if (ports - first == clique_size - 1 && next[side] != start) {
                ++ports;  // A chord has the last port of this clique and the first of the next.
                close_clique(first);
                links.push_back({ports - 1, ports, 0});
                first = ports++;
            }
            port(side) = ports++;
        }
        close_clique(first);
    }
    return {static_cast<std::size_t>(ports), std::move(links)};
}

Assignment cut_of(const MaxCut& simple, const Assignment& taken) {
    internal::ParityForest forest{simple.vertex_count()};
    for (std::size_t e = 0; e < simple.edges().size(); ++e) {
        forest.join(simple.edges()[e].u, simple.edges()[e].v, taken[e] == 0);
    }
    return forest.sides();
}

/// Takes the uncut edges, then each link whose ports are both free. In sorted order that pairs off
/// every clique, and passes an odd port on through the chord.
Assignment matching_of(const MaxCut& simple, const PerfectMatching& ports,
                       const Assignment& sides) {
    const auto& edges = simple.edges();
    Assignment taken(ports.edges().size());
    std::vector<bool> covered(ports.vertex_count());
    for (std::size_t e = 0; e < taken.size(); ++e) {
        const auto& link = ports.edges()[e];
        if (e < edges.size() ? sides[edges[e].u] == sides[edges[e].v]
                             : !covered[link.u] && !covered[link.v]) {
            taken[e] = 1;
            covered[link.u] = covered[link.v] = true;
        }
    }
    return taken;
}

}  // namespace

Estimate MaxCutToMatching::estimate(const Shape& source) const {
    // A face of length d has at most d / 2 cliques, each with six links and a chord.
    const double edges = std::min(source.groups, 3 * source.items);
    return {.target = {8 * edges, 2, 4 * edges, 16 * edges, clique_size}, .seconds = 1e-6 * edges};
}

Refusal MaxCutToMatching::refusal(const MaxCut& source) const {
    // A refusal cannot be interrupted, so large graphs are left to `apply`, which can.
    constexpr std::size_t most_edges_drawn = 15'000;
    const MaxCut simple = internal::simple_graph(source);
    const bool refused =
        simple.edges().size() > most_edges_drawn ? too_dense(simple) : !draw(simple, {})->planar;
    return refused ? not_planar : Refusal{};
}

Reduced<MaxCut, PerfectMatching> MaxCutToMatching::apply(const MaxCut& source,
                                                         const Control& control) const {
    const MaxCut simple = internal::simple_graph(source);
    const auto faces = draw(simple, control);
    if (!faces || !faces->planar) {
        throw NotApplicable{std::string{name},
                            faces ? not_planar : "it was stopped before the graph was drawn"};
    }
    const PerfectMatching ports = join_ports(simple, faces->next);
    Value total = 0;
    for (const Edge& edge : simple.edges()) total += edge.weight;
    return {ports, Affine{.offset = total},
            [simple](const Assignment& taken) { return cut_of(simple, taken); },
            [simple, ports](const Assignment& sides) { return matching_of(simple, ports, sides); }};
}

}  // namespace reductio
