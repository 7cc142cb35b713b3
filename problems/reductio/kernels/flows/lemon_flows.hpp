#pragma once

// Also compiled as C++17.

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

/// LEMON's flow algorithms. They only propose: callers check the duals.
namespace reductio::internal {

struct FlowArc {
    int from;
    int to;
    std::int64_t capacity;
    std::int64_t cost = 0;
};

/// A digraph that is read through a function, so that a large one is not copied once more.
struct ArcSource {
    int vertices;
    int arcs;
    std::function<FlowArc(int)> arc;
};

struct FlowAndCut {
    std::vector<std::int64_t> flow;
    /// 0 on the side of the source, and 1 on that of the sink.
    std::vector<int> sides;
};

/// Goldberg and Tarjan's preflow algorithm; nothing if it was stopped. The capacities that leave
/// the source must add up to at most 2^62.
std::optional<FlowAndCut> maximum_flow(const ArcSource& network, int source, int sink,
                                       const std::function<bool()>& stopped);

struct FlowAndPotentials {
    bool feasible = false;
    std::vector<std::int64_t> flow{};
    /// An arc's reduced cost is its cost, plus the potential of its start, less that of its end.
    std::vector<std::int64_t> potentials{};
};

/// The network simplex method; nothing if it was stopped. The supplies add up to 0. Their absolute
/// values add up to at most 2^62, and those of the costs to at most 2^61.
std::optional<FlowAndPotentials> cheapest_flow(const ArcSource& network,
                                               const std::vector<std::int64_t>& supplies,
                                               const std::function<bool()>& stopped);

}  // namespace reductio::internal
