#include "reductio/max_cut/internal/recombine.hpp"

namespace reductio::internal {
namespace {

/// Finds connected sets, each vertex in one of them. Its inner loop has no branch, since none could
/// be predicted.
class Flood {
public:
    explicit Flood(const WeightedGraph& graph)
        : graph_{&graph}, fresh_(graph.size(), 1), members_(graph.size() + 1) {}

    [[nodiscard]] bool reached(int v) const { return fresh_[v] == 0; }

    /// The set around `root`. `joins(v, u, weight)` is asked about every edge of every member `v`.
    template <class Joins>
    std::span<const int> around(int root, Joins joins) {
        members_[0] = root;
        fresh_[root] = 0;
        std::size_t count = 1;
        for (std::size_t next = 0; next < count; ++next) {
            const int v = members_[next];
            for (std::size_t s = graph_->offsets[v]; s < graph_->offsets[v + 1]; ++s) {
                const int u = graph_->neighbors[s];
                const int joined = fresh_[u] & static_cast<int>(joins(v, u, graph_->weights[s]));
                fresh_[u] ^= joined;
                members_[count] = u;
                count += joined;
            }
        }
        return {members_.data(), count};
    }

private:
    const WeightedGraph* graph_;
    std::vector<std::int16_t> fresh_;
    std::vector<int> members_;
};

}  // namespace

void absorb(const WeightedGraph& graph, Cut& cut, const Assignment& other) {
    std::vector<char> differs(graph.size());
    for (int v = 0; v < graph.size(); ++v) differs[v] = static_cast<char>(cut.sides[v] ^ other[v]);
    Flood flood{graph};
    for (const int wanted : {1, 0}) {
        for (int root = 0; root < graph.size(); ++root) {
            if (differs[root] != wanted || flood.reached(root)) continue;
            Value gain = 0;
            const auto members = flood.around(root, [&](int v, int u, Value weight) {
                const int outside = differs[u] ^ wanted;
                gain += weight * (outside * (1 - 2 * (cut.sides[u] ^ cut.sides[v])));
                return outside == 0;
            });
            if (gain < 0) continue;
            for (const int v : members) cut.sides[v] ^= 1;
            cut.value += gain;
        }
    }
}

Contraction::Contraction(const WeightedGraph& graph, const Assignment& base,
                         std::span<const std::uint32_t> differences) {
    contract(graph, base,
             [&](int v, int u, Value /*weight*/) { return differences[v] == differences[u]; });
}

Contraction::Contraction(const WeightedGraph& graph, const Assignment& base, double threshold) {
    contract(graph, base, [&](int v, int u, Value weight) {
        return static_cast<double>(base[v] != base[u] ? weight : -weight) > threshold;
    });
}

template <class Joins>
void Contraction::contract(const WeightedGraph& graph, const Assignment& base, const Joins& joins) {
    cluster_of_.resize(graph.size());
    int clusters = 0;
    Flood flood{graph};
    for (int root = 0; root < graph.size(); ++root) {
        if (flood.reached(root)) continue;
        for (const int v : flood.around(root, joins)) cluster_of_[v] = clusters;
        ++clusters;
    }
    std::vector<Edge> edges;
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
