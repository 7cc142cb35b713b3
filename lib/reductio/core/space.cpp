#include "reductio/core/space.hpp"

#include <numeric>
#include <string>
#include <utility>

namespace reductio {

Space<Assignment> assignments(std::size_t items, int choices) {
    if (choices < 1) throw InvalidArgument{"an assignment needs at least one choice"};
    return {std::vector<Value>(items, choices),
            [](std::span<const Value> digits) { return Assignment(digits.begin(), digits.end()); }};
}

Space<std::vector<bool>> subsets(std::size_t items) {
    return {std::vector<Value>(items, 2), [](std::span<const Value> digits) {
                return std::vector<bool>(digits.begin(), digits.end());
            }};
}

Space<std::vector<int>> permutations(std::size_t items) {
    std::vector<Value> radices(items);
    std::iota(radices.rbegin(), radices.rend(), 1);
    // The digits are the draws of a Fisher-Yates shuffle.
    return {std::move(radices), [](std::span<const Value> digits) {
                std::vector<int> order(digits.size());
                std::iota(order.begin(), order.end(), 0);
                for (std::size_t i = 0; i < order.size(); ++i) {
                    std::swap(order[i], order[i + digits[i]]);
                }
                return order;
            }};
}

void check_assignment(const Assignment& assignment, std::size_t items, int choices) {
    if (assignment.size() != items) {
        throw InvalidSolution{"the assignment has " + std::to_string(assignment.size()) +
                              " entries, but the instance has " + std::to_string(items) + " items"};
    }
    for (std::size_t item = 0; item < items; ++item) {
        if (assignment[item] < 0 || assignment[item] >= choices) {
            throw InvalidSolution{"item " + std::to_string(item) + " is assigned to " +
                                  std::to_string(assignment[item]) + ", outside 0 to " +
                                  std::to_string(choices - 1)};
        }
    }
}

}  // namespace reductio
