#pragma once

#include <string_view>

#include "reductio/coloring/coloring.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// Exact colouring by a series of questions, `ColoringToSat | Cadical`, between a clique and the
/// result of a short local search. Each no raises the bound, also in a run that ends early.
struct ColoringBySat {
    using Problem = Coloring;
    static constexpr std::string_view name = "coloring-by-sat";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& graph, const Context<Problem>& context) const;
};

}  // namespace reductio
