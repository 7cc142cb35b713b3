#pragma once

// Also compiled as C++17.

#include <cstdint>
#include <vector>

namespace reductio::bench {

struct Link {
    int u;
    int v;
    std::int64_t weight;
};

struct TimedMatching {
    std::int64_t weight;
    double seconds;
};

/// LEMON's perfect matching of least weight on a plain `SmartGraph`. Only the algorithm is timed.
TimedMatching bare_matching(int vertices, const std::vector<Link>& links);

}  // namespace reductio::bench
