#include "reductio/reductions/vertex_sets/internal/cover_network.hpp"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace reductio::internal {
namespace {

/// The vertices of the graph as those of the network, which ends with the source and the sink.
class Copies {
public:
    Copies(VertexCover graph, std::optional<Assignment> sides)
        : graph_{std::move(graph)},
          sides_{std::move(sides)},
          size_{static_cast<int>(graph_.vertex_count())},
          source_{sides_ ? size_ : 2 * size_},
          looped_(size_) {
        for (const Edge& edge : graph_.edges()) {
            if (edge.u == edge.v) looped_[edge.u] = true;
        }
    }

    [[nodiscard]] MinCut network() const {
        const std::vector<Value>& weights = graph_.weights();
        std::vector<Edge> arcs;
        arcs.reserve(source_ + (graph_.neighbors().entries().size() / (sides_ ? 2 : 1)));
        for (int v = 0; v < size_; ++v) {
            if (on(1, v)) arcs.push_back({copy(1, v), source_ + 1, weights[v]});
            if (!on(0, v)) continue;
            arcs.push_back({source_, v, weights[v]});
            if (looped_[v]) arcs.push_back({v, copy(1, v), weights[v]});
            for (const int u : graph_.neighbors()[v]) {
                arcs.push_back({v, copy(1, u), std::min(weights[u], weights[v])});
            }
        }
        return {static_cast<std::size_t>(source_) + 2, std::move(arcs), source_, source_ + 1};
    }

    [[nodiscard]] Assignment cover(const Assignment& cut) const {
        Assignment chosen(size_);
        for (int v = 0; v < size_; ++v) {
            for (const int side : {0, 1}) {
                if (on(side, v) && cut[copy(side, v)] != side) chosen[v] = 1;
            }
        }
        for (const auto& [u, v, unused] : graph_.edges()) {
            if (chosen[u] + chosen[v] > 0) continue;
            chosen[graph_.weights()[u] < graph_.weights()[v] ? u : v] = 1;
        }
        const auto is_chosen = [&](int u) { return chosen[u] == 1; };
        for (int v = 0; v < size_; ++v) {
            if (!looped_[v] && std::ranges::all_of(graph_.neighbors()[v], is_chosen)) chosen[v] = 0;
        }
        return chosen;
    }

    [[nodiscard]] Assignment cut(const Assignment& cover) const {
        Assignment sides(source_ + 2, 1);
        sides[source_] = 0;
        for (int v = 0; v < size_; ++v) {
            for (const int side : {0, 1}) {
                if (on(side, v)) sides[copy(side, v)] = side ^ cover[v];
            }
        }
        return sides;
    }

private:
    [[nodiscard]] bool on(int side, int v) const { return !sides_ || (*sides_)[v] == side; }
    [[nodiscard]] int copy(int side, int v) const { return sides_ ? v : v + (side * size_); }

    VertexCover graph_;
    std::optional<Assignment> sides_;
    int size_;
    int source_;
    std::vector<bool> looped_;
};

}  // namespace

Reduced<VertexCover, MinCut> cover_as_cut(const VertexCover& graph,
                                          const std::optional<Assignment>& sides,
                                          const Law<VertexCover, MinCut>& law) {
    const auto copies = std::make_shared<const Copies>(graph, sides);
    return {copies->network(), law, [copies](const Assignment& cut) { return copies->cover(cut); },
            [copies](const Assignment& cover) { return copies->cut(cover); }};
}

}  // namespace reductio::internal
