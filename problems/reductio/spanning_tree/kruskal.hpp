#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/spanning_tree/spanning_tree.hpp"

namespace reductio {

/// Kruskal's algorithm, as implemented by LEMON: exact in O(m log m) time.
///
/// The bound is the dual, worked out apart from the tree: if the edges lighter than `w` leave `c`
/// components, every tree has `c - 1` edges that weigh `w` or more. A run that is stopped has no
/// solution and proves nothing.
struct Kruskal {
    using Problem = SpanningTree;
    static constexpr std::string_view name = "kruskal";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<SpanningTree> run(const SpanningTree& graph,
                                            const Context<SpanningTree>& context) const;
};

}  // namespace reductio
