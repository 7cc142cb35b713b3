#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// Exact MAX-CUT for weights of any sign and size, in exponential time at worst. Dense graphs are
/// bounded by the SDP with triangle, pentagonal and longer hypermetric inequalities, and sparse
/// ones by the linear program of their odd cycles. Floating point only suggests multipliers: every
/// bound that prunes is proven from them, with all rounding accounted for.
///
/// Within reach are dense graphs of about 100 vertices, sparse ones of a few hundred and toroidal
/// grids of a few thousand. Subproblems are shared among the threads, and those that wait take
/// about 400 MB at most.
///
/// It goes on until its proof under `exact` or a time limit, and otherwise for a few seconds' work.
/// A run that ends early returns its best cut and the highest bound that is still open.
template <>
struct BranchAndBound<MaxCut> {
    using Problem = MaxCut;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<MaxCut> run(const MaxCut& graph, const Context<MaxCut>& context) const;
};

}  // namespace reductio
