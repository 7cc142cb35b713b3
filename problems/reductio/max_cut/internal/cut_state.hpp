#pragma once

#include <vector>

#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {

/// A cut with its exact value.
struct Cut {
    Assignment sides{};
    Value value = 0;
};

/// A cut that knows what moving each vertex to the other side would gain.
class CutState {
public:
    /// `graph` must outlive this object. Linear time.
    CutState(const WeightedGraph& graph, Assignment sides);

    [[nodiscard]] const Cut& cut() const { return cut_; }
    [[nodiscard]] Value gain(int v) const { return cut_.sides[v] != 0 ? -leans_[v] : leans_[v]; }

    /// Linear in the degree.
    void flip(int v) {
        cut_.value += gain(v);
        const Value change = (cut_.sides[v] ^= 1) != 0 ? -2 : 2;
        const std::size_t end = graph_->offsets[v + 1];
        const int* neighbors = graph_->neighbors.data();
        const Value* weights = graph_->weights.data();
        Value* leans = leans_.data();
        for (std::size_t s = graph_->offsets[v]; s < end; ++s) {
            leans[neighbors[s]] += change * weights[s];
        }
    }

    /// Flips vertices while that gains, for a hundred passes at most.
    void descend();

private:
    const WeightedGraph* graph_;
    Cut cut_;
    /// The weight of a vertex's edges to side 0 less that of its edges to side 1.
    std::vector<Value> leans_;
};

/// The local optimum that `descend` reaches from `sides`.
Cut descend(const WeightedGraph& graph, Assignment sides);

/// Places the vertices in breadth-first order, each on the side that suits its placed neighbours.
/// If some cut holds every positive edge and no negative one, this is such a cut. Linear time.
Assignment greedy_sides(const WeightedGraph& graph);

}  // namespace reductio::internal
