#pragma once

#include <cstddef>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"

/// For instances that are groups (rows) over numbered items.
namespace reductio::internal {

Shape shape_of(const Rows& groups, std::size_t items, int choices);

/// Groups that are linked by the items they share.
struct Component {
    /// Both ascending, in the numbering of the whole.
    std::vector<int> items;
    std::vector<int> groups;
    /// The groups, with items numbered by their place in `items`.
    Rows rows;
};

/// The connected components, or none if there are fewer than two. Empty groups and unused items
/// belong to none. Nearly linear time.
std::vector<Component> components(const Rows& groups, std::size_t items);

/// The elements of `all` at `places`.
template <class T>
std::vector<T> pick(const std::vector<T>& all, const std::vector<int>& places) {
    std::vector<T> picked;
    picked.reserve(places.size());
    for (const int place : places) picked.push_back(all[place]);
    return picked;
}

}  // namespace reductio::internal
