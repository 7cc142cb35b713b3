#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/rows.hpp"

/// For gadgets that give a part to each entry of a row, or to each edge.
namespace reductio::internal {

/// For each of `0 .. keys - 1`, the places in `rows.entries()` of the entries with that key.
template <class Key>
Rows occurrences(const Rows& rows, std::size_t keys, const Key& key_of) {
    Rows singles;
    for (const int entry : rows.entries()) singles.push_back({key_of(entry)});
    return singles.transposed(keys);
}

/// The row of each entry.
inline std::vector<int> owners(const Rows& rows) {
    std::vector<int> rows_of;
    for (int row = 0; row < std::ssize(rows); ++row)
        rows_of.insert(rows_of.end(), rows[row].size(), row);
    return rows_of;
}

/// The two ends of each edge, once for all its repeats. A loop has one.
inline Rows distinct_ends(const std::vector<Edge>& edges) {
    std::vector<std::pair<int, int>> pairs;
    pairs.reserve(edges.size());
    for (const Edge& edge : edges) pairs.emplace_back(std::minmax(edge.u, edge.v));
    std::ranges::sort(pairs);
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    Rows ends;
    for (const auto& [u, v] : pairs) ends.push_back({u, v});
    ends.make_sets();
    return ends;
}

}  // namespace reductio::internal
