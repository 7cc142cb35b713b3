#pragma once

#include <vector>

#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal::exact {

/// A graph with numbered edges.
struct CycleGraph {
    struct Ends {
        int u;
        int v;
    };

    /// `whole` must outlive this object.
    explicit CycleGraph(const WeightedGraph& whole);

    [[nodiscard]] int edge_count() const { return static_cast<int>(ends.size()); }

    const WeightedGraph* rows;
    std::vector<Ends> ends;
    std::vector<Value> weights;
    /// The edge in each slot of `rows`.
    std::vector<int> edge_at;
    /// Divides every cut.
    Value divisor;
};

}  // namespace reductio::internal::exact
