#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// The semidefinite relaxation of MAX-CUT: a proven bound, and a cut within 0.87856 of it.
///
/// The relaxation is solved in low rank. Its dual is shifted until a Cholesky factorisation proves
/// it feasible, with a margin for rounding, which leaves the bound about 0.03% above the
/// relaxation's value. A graph that is too costly to factor gets a weaker bound that is proven
/// too, from a packing of odd cycles or from the relaxations of its clusters. The cut is the best
/// of a batch of random hyperplanes, each improved by single moves.
///
/// Without negative weights, rounding goes on until the cut reaches 0.87856 of the proven bound, so
/// the guarantee holds for this very run. Where it is not reached (a weak bound, a stopped run) the
/// guarantee is the ratio of cut and bound. With negative weights there is none.
///
/// A sweep costs O(rank * edges) with a rank of at most 48, and a few hundred are typical. Memory
/// is linear in the graph, apart from a factor of at most 600 MB.
struct GoemansWilliamson {
    using Problem = MaxCut;
    static constexpr std::string_view name = "goemans-williamson";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Forecast forecast(const MaxCut& instance) const;
    [[nodiscard]] Outcome<MaxCut> run(const MaxCut& instance, const Context<MaxCut>& context) const;
};

}  // namespace reductio
