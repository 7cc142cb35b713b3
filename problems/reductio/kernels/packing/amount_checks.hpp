#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <vector>

#include "reductio/core/space.hpp"

namespace reductio::internal {

/// Throws `InvalidInstance` for a negative amount or too many, and `Overflow` if they add up to
/// more than `max_total`. `what` begins the message, as "the weight of item".
inline void check_amounts(const std::vector<Value>& amounts, const std::string& what) {
    if (amounts.size() > std::numeric_limits<int>::max() / 2) {
        throw InvalidInstance{"an instance takes fewer than 2^30 items"};
    }
    Value total = 0;
    for (std::size_t i = 0; i < amounts.size(); ++i) {
        if (amounts[i] < 0) throw InvalidInstance{what + " " + std::to_string(i) + " is negative"};
        total = checked_add(total, amounts[i]);
    }
}

/// The checked weights of `count` things that are called `noun`, or all ones if there are none.
inline std::vector<Value> weights_or_ones(std::vector<Value> weights, std::size_t count,
                                          const std::string& noun) {
    if (weights.empty()) weights.assign(count, 1);
    if (weights.size() != count) {
        throw InvalidInstance{"there are " + std::to_string(weights.size()) +
                              " weights, not one for each " + noun + " of " +
                              std::to_string(count)};
    }
    check_amounts(weights, "the weight of " + noun);
    return weights;
}

inline void check_capacity(Value capacity) {
    if (capacity < 0) throw InvalidInstance{"the capacity is negative"};
    if (capacity > max_total) throw Overflow{"the capacity may reach 2^61 at most"};
}

/// The sum of the amounts with a 1. Throws `InvalidSolution` unless each has a 0 or a 1.
inline Value total_taken(const std::vector<Value>& amounts, const Assignment& taken) {
    check_assignment(taken, amounts.size(), 2);
    Value total = 0;
    for (std::size_t i = 0; i < taken.size(); ++i) total += taken[i] * amounts[i];
    return total;
}

}  // namespace reductio::internal
