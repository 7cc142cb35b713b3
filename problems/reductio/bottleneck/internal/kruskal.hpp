#pragma once

#include <utility>
#include <vector>

namespace reductio::internal {

/// The edges that Kruskal's algorithm keeps when it meets them in this order. Nearly linear time.
std::vector<std::pair<int, int>> kruskal_forest(int vertices,
                                                const std::vector<std::pair<int, int>>& edges);

}  // namespace reductio::internal
