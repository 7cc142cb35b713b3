#pragma once

// Also compiled as C++17.

#include <cstdint>
#include <vector>

namespace reductio::bench {

struct BareArc {
    int from;
    int to;
    std::int64_t capacity;
    std::int64_t cost;
};

struct TimedFlow {
    std::int64_t value;
    double seconds;
};

// LEMON as its manual uses it. The time leaves out building the graph.
TimedFlow bare_max_flow(int vertices, const std::vector<BareArc>& arcs, int source, int sink);
TimedFlow bare_min_cost_flow(const std::vector<std::int64_t>& supplies,
                             const std::vector<BareArc>& arcs);

}  // namespace reductio::bench
