#pragma once

#include <optional>
#include <vector>

#include "reductio/steiner_tree/internal/terminal_graph.hpp"

namespace reductio::internal {

/// Cuts between a root and the other terminals, packed into the weights of the arcs. A tree that is
/// directed away from the root weighs at least `bound` plus what is `left` of its arcs. That holds
/// also if the allowance ran out on the way.
struct CutPacking {
    /// The terminals must be connected.
    CutPacking(const TerminalGraph& graph, int from, Allowance& allowance);

    /// A tree among the edges with a full arc, if they hold one.
    [[nodiscard]] std::optional<Assignment> tree(const TerminalGraph& graph,
                                                 Allowance& allowance) const;

    int root;
    Value bound = 0;
    /// By the number of the arc.
    std::vector<Value> left;
};

}  // namespace reductio::internal
