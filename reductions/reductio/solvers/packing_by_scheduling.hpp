#pragma once

#include <string_view>

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/core/solver.hpp"

/// Solvers of bin packing that ask `BinPackingToVectorScheduling` about ever fewer bins.
namespace reductio {

/// Begins with first fit decreasing and the bound L2, and asks the local search of vector
/// scheduling.
template <>
struct LocalSearch<BinPacking> {
    using Problem = BinPacking;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

/// Begins with `ColumnGeneration`, and asks `BinCompletion` what that leaves open. Exact, for up to
/// 63 items.
template <>
struct BranchAndBound<BinPacking> {
    using Problem = BinPacking;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
