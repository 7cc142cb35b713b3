#pragma once

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "reductio/core/space.hpp"

namespace reductio {

/// How the values of independent parts make the value of the whole.
enum class Combine { sum, worst };

/// An instance as parts that do not interact. With fewer than two parts it is solved whole, and
/// the other members are not used. The problem must minimise or maximise a `Value`.
template <class P>
struct Split {
    using Solution = typename P::Solution;

    std::vector<P> parts{};
    Combine combine = Combine::sum;
    /// One solution a part gives a solution of the whole, whose value is their combination.
    std::function<Solution(const std::vector<Solution>&)> join{};
    /// The inverse of `join`.
    std::function<std::vector<Solution>(const Solution&)> divide{};
};

namespace detail {
Assignment join_items(const std::vector<std::vector<int>>& items, std::size_t count,
                      const std::vector<Assignment>& parts);
std::vector<Assignment> divide_items(const std::vector<std::vector<int>>& items,
                                     const Assignment& whole);
}  // namespace detail

/// The split in which item `i` of part `p` is item `items[p][i]` of the `count` in the whole.
/// Items in no part get choice 0.
template <class P>
[[nodiscard]] Split<P> split_by_items(std::vector<P> parts, std::vector<std::vector<int>> items,
                                      std::size_t count, Combine combine) {
    Split<P> split{std::move(parts), combine};
    split.join = [items, count](const auto& solutions) {
        return detail::join_items(items, count, solutions);
    };
    split.divide = [items = std::move(items)](const auto& whole) {
        return detail::divide_items(items, whole);
    };
    return split;
}

}  // namespace reductio
