#pragma once

#include <array>
#include <optional>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio::internal {

/// A vertex that left the graph, and the edges that decide its side. Unused edges weigh zero.
struct RemovedVertex {
    int vertex;
    std::array<int, 3> neighbours{};
    std::array<Value, 3> weights{};
};

/// What connects a shrunk graph's cuts with those of the original.
struct ShrinkRecord {
    std::size_t vertex_count = 0;
    /// The original number of each vertex that is left.
    std::vector<int> kept;
    /// In the order of removal.
    std::vector<RemovedVertex> removed;

    [[nodiscard]] Assignment extend(const Assignment& shrunk) const;
    [[nodiscard]] Assignment restrict(const Assignment& original) const;
};

struct ShrunkGraph {
    MaxCut graph;
    /// `graph` counts in this fraction of the original's unit.
    Value scale = 1;
    ShrinkRecord record;
};

/// Applies the rules of `MaxCutShrink` until none is left to apply, or `control` stops it. Returns
/// nothing where the graph is better left as it is.
std::optional<ShrunkGraph> shrink_graph(const MaxCut& graph, const Control& control);

}  // namespace reductio::internal
