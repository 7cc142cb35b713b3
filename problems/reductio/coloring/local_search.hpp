#pragma once

#include <string_view>

#include "reductio/coloring/coloring.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// Starts from DSATUR, which is exact on bipartite graphs, and then tries one colour fewer again
/// and again. Two colourings with conflicts are crossed by their largest classes and repaired by
/// tabu search, on two threads (Moalic and Gondran's HEAD). It promises no ratio, and its bound is
/// a clique that is quick to find, or an odd cycle.
///
/// With a time limit it runs until then, and without one for a second or two. Where vertices times
/// colours exceed ten million, it stops after DSATUR.
template <>
struct LocalSearch<Coloring> {
    using Problem = Coloring;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& graph, const Context<Problem>& context) const;
};

}  // namespace reductio
