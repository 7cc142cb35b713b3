#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/hypergraph/hypergraph.hpp"

// The `local-search` solvers of the hypergraph problems: a random walk that recolours an element of
// one faulty set after another. Memory is linear for each thread.

namespace reductio {

/// Says no only to a set of fewer than two elements, or to pairs that form an odd cycle.
template <>
struct LocalSearch<SetSplitting> {
    using Problem = SetSplitting;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

/// Says no only to pairs that form an odd cycle.
template <>
struct LocalSearch<HypergraphBalancing> {
    using Problem = HypergraphBalancing;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
