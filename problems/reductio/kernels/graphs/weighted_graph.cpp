#include "reductio/kernels/graphs/weighted_graph.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

#include "reductio/search/huge_pages.hpp"

namespace reductio::internal {

void WeightedGraph::allocate() {
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    const auto make_room = [&](auto& column) {
        column.reserve(offsets.back());
        advise_huge_pages(column.data(), offsets.back() * sizeof column[0]);
        column.resize(offsets.back());
    };
    make_room(neighbors);
    make_room(weights);
}

void WeightedGraph::simplify() {
    std::vector<std::pair<int, Value>> row;
    std::size_t kept = 0;
    for (int v = 0; v < size(); ++v) {
        row.clear();
        // Backwards restores the order of the input, which is often sorted.
        for (std::size_t s = offsets[v + 1]; s-- > offsets[v];) {
            if (neighbors[s] != v) row.emplace_back(neighbors[s], weights[s]);
        }
        if (!std::ranges::is_sorted(row)) std::ranges::sort(row);
        offsets[v] = kept;
        for (std::size_t i = 0; i < row.size();) {
            const int neighbor = row[i].first;
            Value weight = 0;
            for (; i < row.size() && row[i].first == neighbor; ++i) weight += row[i].second;
            if (weight == 0) continue;
            neighbors[kept] = neighbor;
            weights[kept++] = weight;
        }
    }
    offsets.back() = kept;
    neighbors.resize(kept);
    weights.resize(kept);
    if (kept < neighbors.capacity() / 2) {
        neighbors.shrink_to_fit();
        weights.shrink_to_fit();
    }
}

std::size_t WeightedGraph::slot(int u, int v) const {
    const auto row = around(u);
    return offsets[u] + (std::ranges::lower_bound(row, v) - row.begin());
}

double WeightedGraph::distant_slots(std::size_t bytes) const {
    const auto near = static_cast<int>(1'500'000 / bytes);
    if (size() <= near) return 0;
    std::size_t distant = 0;
    for (int v = 0; v < size(); ++v) {
        for (const int u : around(v)) distant += std::abs(u - v) > near ? 1 : 0;
    }
    return static_cast<double>(distant);
}

Value WeightedGraph::total_weight() const {
    return std::accumulate(weights.begin(), weights.end(), Value{0}) / 2;
}

Value WeightedGraph::positive_weight() const {
    Value twice = 0;
    for (const Value weight : weights) twice += std::max<Value>(weight, 0);
    return twice / 2;
}

Value WeightedGraph::cut(const Assignment& sides) const {
    Value twice = 0;
    for (int v = 0; v < size(); ++v) {
        for (std::size_t s = offsets[v]; s < offsets[v + 1]; ++s) {
            twice += (sides[v] ^ sides[neighbors[s]]) * weights[s];
        }
    }
    return twice / 2;
}

}  // namespace reductio::internal
