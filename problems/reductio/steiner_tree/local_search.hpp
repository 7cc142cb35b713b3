#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"

namespace reductio {

/// Starts from Mehlhorn's tree. Each step cuts out the tree around a vertex and joins the pieces by
/// shortest paths under slightly shaken weights, at times through a new branching point. It proves
/// no bound.
template <>
struct LocalSearch<SteinerTree> {
    using Problem = SteinerTree;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
