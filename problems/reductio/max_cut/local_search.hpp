#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// A search for heavy cuts, for weights of any sign and size. It promises no ratio. On sparse
/// graphs it spends up to a tenth of its time on a bound from cycles that no cut can suit.
///
/// Each thread anneals 32 cuts at once in the lanes of a vector, at temperatures taken from the
/// weights, and replaces the worst by copies of the best as they cool. Cuts are then recombined:
/// each connected set on which two differ is taken from the better, and the clusters on which
/// several agree are annealed as single vertices, as are the ends of outsize edges. Rounds grow
/// longer and often reheat the best cut.
///
/// With a time limit it runs until then. Without one it does work that grows with the graph, to a
/// few seconds on one core. A sweep costs O(edges), and memory is linear in the graph.
template <>
struct LocalSearch<MaxCut> {
    using Problem = MaxCut;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<MaxCut> run(const MaxCut& instance, const Context<MaxCut>& context) const;
};

}  // namespace reductio
