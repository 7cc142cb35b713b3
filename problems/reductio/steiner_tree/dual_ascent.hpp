#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"

namespace reductio {

/// Wong's bound, in integers. Seen from a root, a tree enters each set of vertices that has a
/// terminal but not the root. The bound packs such cuts into the edge weights, smallest first, and
/// is mostly within a few percent of the optimum. The solution is a tree among the edges that the
/// cuts fill.
struct DualAscent {
    using Problem = SteinerTree;
    static constexpr std::string_view name = "dual-ascent";
    static constexpr Gives gives{.bounds = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
