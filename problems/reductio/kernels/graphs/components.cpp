#include "reductio/kernels/graphs/components.hpp"

#include <boost/pending/disjoint_sets.hpp>

namespace reductio::internal {

Shape shape_of(const Rows& groups, std::size_t items, int choices) {
    return {static_cast<double>(items), static_cast<double>(choices),
            static_cast<double>(groups.size()), static_cast<double>(groups.entries().size()),
            static_cast<double>(groups.widest())};
}

std::vector<Component> components(const Rows& groups, std::size_t items) {
    // Boost.Graph's incremental components, which need no adjacency lists.
    boost::disjoint_sets_with_storage<> sets{items};
    std::vector<bool> used(items);
    for (const auto group : groups) {
        for (const int item : group) {
            used[item] = true;
            sets.union_set<std::size_t>(group.front(), item);
        }
    }

    std::vector<Component> found;
    std::vector<int> component_of_root(items, -1);
    std::vector<int> place(items);
    for (std::size_t item = 0; item < items; ++item) {
        if (!used[item]) continue;
        int& component = component_of_root[sets.find_set(item)];
        if (component < 0) {
            component = static_cast<int>(found.size());
            found.emplace_back();
        }
        place[item] = static_cast<int>(found[component].items.size());
        found[component].items.push_back(static_cast<int>(item));
    }
    if (found.size() < 2) return {};

    std::vector<int> row;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        if (groups[group].empty()) continue;
        Component& component =
            found[component_of_root[sets.find_set<std::size_t>(groups[group].front())]];
        row.clear();
        for (const int item : groups[group]) row.push_back(place[item]);
        component.rows.push_back(row);
        component.groups.push_back(static_cast<int>(group));
    }
    return found;
}

}  // namespace reductio::internal
