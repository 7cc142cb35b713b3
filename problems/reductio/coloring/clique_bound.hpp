#pragma once

#include <string_view>

#include "reductio/coloring/coloring.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// The vertices of a clique need a colour each. This runs the search of `BranchAndBound<Clique>`
/// for about a second at most, and returns the vertices as the certificate `clique`. It finds no
/// colouring.
struct CliqueBound {
    using Problem = Coloring;
    static constexpr std::string_view name = "clique-bound";
    static constexpr Gives gives{.bounds = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& graph, const Context<Problem>& context) const;
};

}  // namespace reductio
