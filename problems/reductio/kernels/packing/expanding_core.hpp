#pragma once

#include <vector>

#include "reductio/core/space.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {

/// A choice of items within a capacity. It is the best if `profit` meets `bound`.
struct Filling {
    Assignment taken;
    Value profit = 0;
    Value bound = 0;
};

/// The most profitable choice, or the best found within the allowance. No number is negative, and
/// each list adds up to `max_total` at most. `ExpandingCore` describes the method.
Filling best_filling(const std::vector<Value>& profits, const std::vector<Value>& weights,
                     Value capacity, Allowance& allowance);

}  // namespace reductio::internal
