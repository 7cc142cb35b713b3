#pragma once

#include <string_view>

#include "reductio/allocation/allocation.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// Tries all plans of a few jobs, depth first, under every rule and objective. A scenario counts
/// with its own optimum until the placed jobs exceed that, and machines that are alike are opened
/// in order. Its time grows only linearly with the scenarios, so it proves what the integer program
/// cannot: a dozen tasks over a year of days.
template <>
struct BranchAndBound<Allocation> {
    using Problem = Allocation;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Outcome<Allocation> run(const Allocation& instance,
                                          const Context<Allocation>& context) const;
};

}  // namespace reductio
