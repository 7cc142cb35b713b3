#include "reductio/max_cut/internal/recombine.hpp"

namespace reductio::internal {
namespace {

/// Collects the connected set around `root` of vertices with its label, and numbers them.
template <class Label>
void flood(const WeightedGraph& graph, std::span<const Label> labels, int root, int number,
           std::vector<int>& number_of, std::vector<int>& members) {
    members.assign(1, root);
    number_of[root] = number;
    for (std::size_t next = 0; next < members.size(); ++next) {
        for (const int u : graph.around(members[next])) {
            if ((number_of[u] >= 0) | (labels[u] != labels[root])) continue;
            number_of[u] = number;
            members.push_back(u);
        }
    }
}

}  // namespace

void absorb(const WeightedGraph& graph, Cut& cut, const Assignment& other) {
    std::vector<char> differs(graph.size());
    for (int v = 0; v < graph.size(); ++v) differs[v] = static_cast<char>(cut.sides[v] ^ other[v]);
    std::vector<int> set_of(graph.size(), -1);
    std::vector<int> members;
    for (const char wanted : {1, 0}) {
        for (int root = 0; root < graph.size(); ++root) {
            if (differs[root] != wanted || set_of[root] >= 0) continue;
            flood<char>(graph, differs, root, root, set_of, members);
            Value gain = 0;
            for (const int v : members) {
                for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
                    const int u = graph.neighbors[s];
                    const int sign = 1 - 2 * (cut.sides[u] ^ cut.sides[v]);
                    gain += graph.weights[s] * sign * (differs[u] ^ wanted);
                }
            }
            if (gain < 0) continue;
            for (const int v : members) cut.sides[v] ^= 1;
            cut.value += gain;
        }
    }
}

Contraction::Contraction(const WeightedGraph& graph, const Assignment& base,
                         std::span<const std::uint32_t> differences)
    : cluster_of_(graph.size(), -1) {
    int clusters = 0;
    std::vector<int> members;
    for (int root = 0; root < graph.size(); ++root) {
        if (cluster_of_[root] < 0)
            flood(graph, differences, root, clusters++, cluster_of_, members);
    }
    std::vector<WeightedEdge> edges;
    for (int v = 0; v < graph.size(); ++v) {
        for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
            const int u = graph.neighbors[s];
            if (cluster_of_[u] >= cluster_of_[v]) continue;
            const Value gain = base[u] == base[v] ? graph.weights[s] : -graph.weights[s];
            edges.push_back({cluster_of_[u], cluster_of_[v], gain});
        }
    }
    graph_ = WeightedGraph::from_edges(clusters, edges);
}

void Contraction::flip(const Cut& flips, Cut& base) const {
    for (std::size_t v = 0; v < cluster_of_.size(); ++v)
        base.sides[v] ^= flips.sides[cluster_of_[v]];
    base.value += flips.value;
}

}  // namespace reductio::internal
