#include "reductio/max_cut/internal/exact/cycle_graph.hpp"

#include "reductio/max_cut/internal/simple_graph.hpp"

namespace reductio::internal::exact {

CycleGraph::CycleGraph(const WeightedGraph& whole)
    : rows{&whole}, edge_at(whole.slots()), divisor{cut_divisor(whole)} {
    for (int u = 0; u < whole.size(); ++u) {
        for (std::size_t s = whole.offsets[u]; s < whole.offsets[u + 1]; ++s) {
            const int v = whole.neighbors[s];
            if (v < u) continue;
            edge_at[s] = edge_at[whole.slot(v, u)] = edge_count();
            ends.push_back({u, v});
            weights.push_back(whole.weights[s]);
        }
    }
}

}  // namespace reductio::internal::exact
