#pragma once

// For C++17 translation units only: LEMON does not compile as C++20.

#include <lemon/smart_graph.h>

#include <exception>
#include <functional>
#include <utility>
#include <vector>

namespace reductio::internal {

/// A LEMON graph whose algorithms can be interrupted. They have no hook for that, but all of them
/// keep asking for the ends of arcs, so that call polls `stopped` and throws `Interrupted`.
class PolledGraph : public lemon::SmartGraph {
public:
    struct Interrupted : std::exception {};

    /// Nodes and edges get their indices as ids; edge `e` has the arcs `2e` and `2e + 1`.
    PolledGraph(int vertices, const std::vector<std::pair<int, int>>& ends,
                std::function<bool()> stopped)
        : stopped_{std::move(stopped)} {
        reserveNode(vertices);
        reserveEdge(static_cast<int>(ends.size()));
        for (int v = 0; v < vertices; ++v) addNode();
        for (const auto& [u, v] : ends) addEdge(nodeFromId(u), nodeFromId(v));
    }

    [[nodiscard]] Node target(Arc arc) const {
        if (++calls_ % calls_per_poll == 0 && stopped_()) throw Interrupted{};
        return SmartGraph::target(arc);
    }

private:
    static constexpr unsigned calls_per_poll = 4096;

    std::function<bool()> stopped_;
    mutable unsigned calls_ = 0;
};

}  // namespace reductio::internal
