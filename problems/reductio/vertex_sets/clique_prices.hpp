#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// A bound near that of the linear program with a row for each clique of a greedy cover of the
/// edges, in time and memory that are nearly linear in the graph. It finds no solution.
///
/// A set meets a clique once at most. So for any prices on the cliques, no set weighs more than all
/// prices and what is left of each weight above the prices of its cliques. The prices are tuned in
/// floating point, by coordinate descent on a smoothed dual that cools. They are then rounded, and
/// the bound is added up in integers.
struct CliquePrices {
    using Problem = IndependentSet;
    static constexpr std::string_view name = "clique-prices";
    static constexpr Gives gives{.bounds = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& graph, const Context<Problem>& context) const;
};

}  // namespace reductio
