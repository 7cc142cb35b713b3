#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/knapsack/knapsack.hpp"
#include "reductio/numbers/numbers.hpp"

namespace reductio {

/// Each number is an item's weight and profit, and the target is the capacity (Garey and Johnson,
/// 1979). Linear time.
///
/// Law: yes if the profit reaches the target.
struct SubsetSumToKnapsack : Between<SubsetSum, Knapsack, "subset-sum-to-knapsack"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        return {Knapsack{source.numbers(), source.numbers(), source.target()},
                Threshold{source.target()}, same_solution, same_solution};
    }
};

}  // namespace reductio
