#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio::gadgets {

inline Value total_of(const std::vector<Value>& numbers) {
    return std::reduce(numbers.begin(), numbers.end());
}

/// The same items, each with as many choices as there are items.
inline Estimate with_many_choices(Shape shape) {
    shape.choices = std::max(shape.items, 1.0);
    return {.target = shape};
}

/// The order `0 .. jobs - 1`.
inline std::vector<int> in_turn(std::size_t jobs) {
    std::vector<int> order(jobs);
    std::iota(order.begin(), order.end(), 0);
    return order;
}

/// `order` with the jobs whose flag is 1 moved to the front.
template <class Flags>
std::vector<int> flagged_first(std::vector<int> order, const Flags& flags) {
    std::ranges::stable_partition(order, [&](int job) { return flags[job] == 1; });
    return order;
}

}  // namespace reductio::gadgets
