#pragma once

#include <string_view>

#include "reductio/allocation/allocation.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// The bound of `SemidefiniteBound` for an allocation's sum of makespans. That bound weighs pairs
/// scenario by scenario, so work that differs between scenarios changes nothing in its proof. It
/// takes a tail or overtime through the scenarios that count at their own optimum. It leaves the
/// rules out, and has no solution but the start.
struct AllocationBound {
    using Problem = Allocation;
    static constexpr std::string_view name = "semidefinite-bound";
    static constexpr Gives gives{.bounds = true};

    [[nodiscard]] Refusal refusal(const Shape& /*shape*/) const { return {}; }
    [[nodiscard]] Refusal refusal(const Allocation& instance) const;
    [[nodiscard]] Outcome<Allocation> run(const Allocation& instance,
                                          const Context<Allocation>& context) const;
};

}  // namespace reductio
