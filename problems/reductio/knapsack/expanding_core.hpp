#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/knapsack/knapsack.hpp"

namespace reductio {

/// Pisinger's dynamic program over an expanding core, in integers. It takes the densest items that
/// fit, then lets those next in density change sides one by one, and keeps the choices that are
/// neither dominated nor ruled out by their fractional bound. No two of them share a weight or a
/// profit, so the time is O(n min(capacity, optimum)), and usually that of sorting. A bound on the
/// number of items settles correlated instances. Beyond a million choices it searches the remaining
/// items depth first, and stays within 400 MB.
struct ExpandingCore {
    using Problem = Knapsack;
    static constexpr std::string_view name = "expanding-core";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Knapsack> run(const Knapsack& instance,
                                        const Context<Knapsack>& context) const;
};

}  // namespace reductio
