#pragma once

// Also compiled as C++17.

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace reductio::internal {

struct BlossomResult {
    /// False if the run was stopped.
    bool finished = false;
    /// One flag an edge, unless no perfect matching was found.
    std::optional<std::vector<int>> taken{};
};

/// LEMON's perfect matching of greatest weight. The graph has no loop, and the absolute weights
/// add up to at most 2^61.
BlossomResult heaviest_perfect_matching(int vertices, const std::vector<std::pair<int, int>>& ends,
                                        const std::vector<std::int64_t>& weights,
                                        const std::function<bool()>& stopped);

}  // namespace reductio::internal
