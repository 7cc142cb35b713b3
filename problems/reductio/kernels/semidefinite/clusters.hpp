#pragma once

#include <span>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {

/// Disjoint connected sets of vertices that keep much of a graph's weight inside them. Each grows
/// from a seed by the vertex most heavily tied to it. O(edges * log(edges)).
class Clusters {
public:
    /// `graph` must outlive this object. If stopped, some vertices are in no cluster.
    Clusters(const WeightedGraph& graph, int largest, const Control& control);

    [[nodiscard]] std::size_t size() const { return ends_.size(); }
    /// The slots of all subgraphs together.
    [[nodiscard]] std::size_t inner_slots() const { return inner_slots_; }
    [[nodiscard]] WeightedGraph subgraph(std::size_t cluster) const;
    /// In the order of its subgraph.
    [[nodiscard]] std::span<const int> members(std::size_t cluster) const {
        const int first = cluster == 0 ? 0 : ends_[cluster - 1];
        return std::span{members_}.subspan(first, ends_[cluster] - first);
    }

private:
    void grow(int seed, int largest, std::vector<double>& ties);

    const WeightedGraph* graph_;
    /// The vertices, cluster by cluster, and the place of each among them or -1.
    std::vector<int> members_;
    std::vector<int> place_;
    std::vector<int> ends_;
    std::size_t inner_slots_ = 0;
};

}  // namespace reductio::internal
