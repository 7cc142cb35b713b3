#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"

namespace reductio {

/// An exact search on the bound of `DualAscent`. It drops the edges that would lift the bound to
/// the best tree, and branches on whether a vertex is a terminal or absent. Best first while 200 MB
/// last, then depth first.
template <>
struct BranchAndBound<SteinerTree> {
    using Problem = SteinerTree;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
