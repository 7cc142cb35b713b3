#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "reductio/core/rows.hpp"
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
                                          const std::string& noun, const std::string& plural) {
    if (weights.empty()) weights.assign(count, 1);
    if (weights.size() != count) {
        throw InvalidInstance{"there are " + std::to_string(weights.size()) + " weights for " +
                              std::to_string(count) + " " + plural};
    }
    check_amounts(weights, "the weight of " + noun);
    return weights;
}

/// Throws `InvalidInstance` for an element that is not below `count`, and for 2^29 elements or
/// sets.
inline void check_elements(std::size_t count, const Rows& sets) {
    if (std::max(count, sets.size()) > std::numeric_limits<int>::max() / 4) {
        throw InvalidInstance{"an instance takes fewer than 2^29 elements and sets"};
    }
    for (const int element : sets.entries()) {
        if (element < 0 || std::cmp_greater_equal(element, count)) {
            throw InvalidInstance{"a set holds element " + std::to_string(element) +
                                  ", but there are " + std::to_string(count)};
        }
    }
}

/// The same sets after `check_elements`, each ascending and without repeats.
inline Rows checked_sets(std::size_t count, Rows sets) {
    check_elements(count, sets);
    sets.make_sets();
    return sets;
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
