#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace reductio::internal {

/// A forest with each tree hung from its least vertex, by Boost.Graph's breadth-first search.
struct RootedForest {
    /// `ends` holds no cycle. Linear time.
    RootedForest(std::size_t vertices, const std::vector<std::pair<int, int>>& ends);

    /// The vertices from `u` to `v`, which must be in one tree.
    [[nodiscard]] std::vector<int> path(int u, int v) const;

    /// For each vertex but a root, the one above it, and the place in `ends` of the edge to that.
    std::vector<int> parents;
    std::vector<int> edges;
    std::vector<int> depths;
};

}  // namespace reductio::internal
