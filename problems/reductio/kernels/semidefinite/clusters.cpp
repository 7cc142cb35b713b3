#include "reductio/kernels/semidefinite/clusters.hpp"

#include <cmath>
#include <queue>
#include <tuple>

namespace reductio::internal {

Clusters::Clusters(const WeightedGraph& graph, int largest, const Control& control)
    : graph_{&graph}, place_(graph.size(), -1) {
    std::vector<double> ties(graph.size());
    std::size_t checked_at = 0;
    for (int seed = 0; seed < graph.size(); ++seed) {
        if (place_[seed] < 0) grow(seed, largest, ties);
        if (members_.size() < checked_at + 1024) continue;
        if (control.stopped()) return;
        checked_at = members_.size();
    }
}

void Clusters::grow(int seed, int largest, std::vector<double>& ties) {
    const int first = static_cast<int>(members_.size());
    // Among equal ties the earliest comes first, which keeps a cluster round.
    std::priority_queue<std::tuple<double, int, int>> frontier;
    std::vector<int> touched;
    frontier.emplace(0, 0, seed);
    while (!frontier.empty() && static_cast<int>(members_.size()) - first < largest) {
        const int v = std::get<2>(frontier.top());
        frontier.pop();
        if (place_[v] >= 0) continue;
        place_[v] = static_cast<int>(members_.size());
        members_.push_back(v);
        for (std::size_t s = graph_->offsets[v]; s < graph_->offsets[v + 1]; ++s) {
            const int u = graph_->neighbors[s];
            if (place_[u] >= first) inner_slots_ += 2;
            if (place_[u] >= 0) continue;
            if (ties[u] == 0) touched.push_back(u);
            ties[u] += std::abs(static_cast<double>(graph_->weights[s]));
            frontier.emplace(ties[u], -place_[v], u);
        }
    }
    for (const int u : touched) ties[u] = 0;
    ends_.push_back(static_cast<int>(members_.size()));
}

WeightedGraph Clusters::subgraph(std::size_t cluster) const {
    const int first = cluster == 0 ? 0 : ends_[cluster - 1];
    std::vector<Edge> edges;
    for (int place = first; place < ends_[cluster]; ++place) {
        const int v = members_[place];
        for (std::size_t s = graph_->offsets[v]; s < graph_->offsets[v + 1]; ++s) {
            const int other = place_[graph_->neighbors[s]];
            if (other >= first && other < place) {
                edges.push_back({other - first, place - first, graph_->weights[s]});
            }
        }
    }
    return WeightedGraph::from_edges(ends_[cluster] - first, edges);
}

}  // namespace reductio::internal
