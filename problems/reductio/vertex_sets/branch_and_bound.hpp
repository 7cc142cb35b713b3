#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

// Exact searches on matrices of bits, for any weights, in exponential time at worst. They prune by
// covers of cliques that unit propagation tightens, in integers alone. Within reach are hard graphs
// of 200 to 400 vertices.
//
// Each goes on until its proof under `exact` or a time limit, and otherwise for a few seconds'
// work.

namespace reductio {

/// Declines more than 5,000 vertices. A run that ends early proves no bound.
template <>
struct BranchAndBound<IndependentSet> {
    using Problem = IndependentSet;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& graph, const Context<Problem>& context) const;
};

/// Searches one neighbourhood at a time, so a sparse graph may have millions of vertices. A run
/// that ends early has the bound of a greedy colouring.
template <>
struct BranchAndBound<Clique> {
    using Problem = Clique;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& graph, const Context<Problem>& context) const;
};

}  // namespace reductio
