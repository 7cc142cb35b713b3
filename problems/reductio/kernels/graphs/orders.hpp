#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "reductio/core/space.hpp"

namespace reductio::internal {

/// The place of each item in `order`. Throws `InvalidSolution` unless each of `items` is there
/// once.
inline std::vector<int> places_in(const std::vector<int>& order, std::size_t items) {
    check_assignment(order, items, static_cast<int>(items));
    std::vector<int> places(items, -1);
    for (int place = 0; const int item : order) {
        if (places[item] >= 0)
            throw InvalidSolution{"the order has item " + std::to_string(item) + " twice"};
        places[item] = place++;
    }
    return places;
}

}  // namespace reductio::internal
