#pragma once

// Also compiled as C++17.

#include <functional>
#include <utility>
#include <vector>

namespace reductio::internal {

/// The edges among `0 .. edges - 1` that Kruskal's algorithm keeps when it meets them in this
/// order. `ends` may throw to stop it. Nearly linear time.
std::vector<int> kruskal_forest(int vertices, int edges,
                                const std::function<std::pair<int, int>(int)>& ends);

}  // namespace reductio::internal
