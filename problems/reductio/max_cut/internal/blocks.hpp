#pragma once

#include <vector>

#include "reductio/max_cut/max_cut.hpp"

namespace reductio::internal {

/// The blocks (biconnected components) of a graph, as they hang in a depth-first forest. A block's
/// `top` is its vertex nearest the root. Every vertex but the roots lies below the top of exactly
/// one block, its `home`.
struct BlockForest {
    static constexpr int no_block = -1;

    std::vector<int> top;
    std::vector<int> home;
    /// The vertices as they were discovered: a block's top comes before the rest of it.
    std::vector<int> order;
    /// The inverse of `order`.
    std::vector<int> rank;

    /// The block of an edge that is no loop.
    [[nodiscard]] int block_of(int u, int v) const { return home[rank[u] > rank[v] ? u : v]; }
};

/// Linear time, and no recursion.
BlockForest find_blocks(const MaxCut& graph);

}  // namespace reductio::internal
