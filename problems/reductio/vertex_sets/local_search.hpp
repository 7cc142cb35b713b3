#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// Simulated annealing for any weights. A move takes a vertex in and puts its neighbours out, and
/// is judged in constant time. Rounds of cooling double in length. It promises no ratio, and its
/// bound is that of greedy prices on the edges. Covers and cliques get here by their reductions.
///
/// With a time limit it runs until then, one walk a thread. Without one it does work that grows
/// with the graph, to about a second at 10^5 edges. Memory is linear in the vertices.
template <>
struct LocalSearch<IndependentSet> {
    using Problem = IndependentSet;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& graph, const Context<Problem>& context) const;
};

}  // namespace reductio
