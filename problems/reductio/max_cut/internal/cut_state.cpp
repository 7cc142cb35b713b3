#include "reductio/max_cut/internal/cut_state.hpp"

#include <utility>

namespace reductio::internal {

CutState::CutState(const WeightedGraph& graph, Assignment sides)
    : graph_{&graph}, cut_{std::move(sides)}, leans_(graph.size()) {
    for (int v = 0; v < graph.size(); ++v) {
        Value all = 0;
        Value to_one = 0;
        for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
            all += graph.weights[s];
            to_one += graph.weights[s] * cut_.sides[graph.neighbors[s]];
        }
        leans_[v] = all - 2 * to_one;
        cut_.value += (1 - cut_.sides[v]) * to_one;
    }
}

void CutState::descend() {
    // Weights can be built on which a full descent takes exponential time.
    for (int pass = 0; pass < 100; ++pass) {
        const Value before = cut_.value;
        for (int v = 0; v < graph_->size(); ++v) {
            if (gain(v) > 0) flip(v);
        }
        if (cut_.value == before) return;
    }
}

Cut descend(const WeightedGraph& graph, Assignment sides) {
    CutState state{graph, std::move(sides)};
    state.descend();
    return state.cut();
}

Assignment greedy_sides(const WeightedGraph& graph) {
    // +1 and -1 once placed, and 0 before.
    std::vector<signed char> spins(graph.size());
    std::vector<char> queued(graph.size());
    std::vector<int> queue;
    for (int root = 0; root < graph.size(); ++root) {
        if (std::exchange(queued[root], 1) != 0) continue;
        queue.assign(1, root);
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const int v = queue[next];
            Value lean = 0;
            for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
                const int u = graph.neighbors[s];
                lean += graph.weights[s] * spins[u];
                if (std::exchange(queued[u], 1) == 0) queue.push_back(u);
            }
            spins[v] = lean > 0 ? -1 : 1;
        }
    }
    Assignment sides(graph.size());
    for (int v = 0; v < graph.size(); ++v) sides[v] = spins[v] < 0 ? 1 : 0;
    return sides;
}

}  // namespace reductio::internal
