#pragma once

#include <string_view>

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// Gilmore and Gomory's bound, which is nearly always the optimum. A simplex method over ways to
/// fill one bin proposes a price for each size. The prices are rounded to integers, and an exact
/// knapsack gives the most that a bin can be worth; the total price over that is the bound.
/// Rounding the linear program bin by bin gives a packing. Declines more than 1,000 distinct sizes.
struct ColumnGeneration {
    using Problem = BinPacking;
    static constexpr std::string_view name = "column-generation";
    static constexpr Gives gives{.bounds = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
