#include "reductio/coloring/internal/colors.hpp"

#include <algorithm>
#include <numeric>
#include <queue>
#include <tuple>

namespace reductio::internal {

int compact_colors(Assignment& colors) {
    if (colors.empty()) return 0;
    std::vector<int> names(std::ranges::max(colors) + 1, -1);
    int count = 0;
    for (int& color : colors) {
        if (names[color] < 0) names[color] = count++;
        color = names[color];
    }
    return count;
}

void first_fit(const Rows& neighbors, const std::vector<int>& order, Assignment& colors) {
    std::vector<int> seen_by(neighbors.widest() + 1, -1);
    for (const int v : order) {
        for (const int u : neighbors[v]) {
            if (colors[u] >= 0 && colors[u] < std::ssize(seen_by)) seen_by[colors[u]] = v;
        }
        colors[v] = 0;
        while (seen_by[colors[v]] == v) ++colors[v];
    }
}

Assignment saturation_coloring(const Rows& neighbors, const Control& control) {
    const auto size = static_cast<int>(neighbors.size());
    const auto degree = [&](int v) { return static_cast<int>(neighbors[v].size()); };
    // A vertex needs no colour above its degree, so it keeps flags only up to that.
    std::vector<bool> seen(neighbors.entries().size() + size);
    const auto flag = [&](int v, int color) { return seen[neighbors.offset(v) + v + color]; };
    std::vector<int> saturations(size);
    std::vector<std::tuple<int, int, int>> entries;
    entries.reserve(size);
    for (int v = 0; v < size; ++v) entries.emplace_back(0, degree(v), v);
    std::priority_queue queue{std::less{}, std::move(entries)};

    Assignment colors(size, -1);
    Allowance allowance{control};
    for (int colored = 0; colored < size && allowance.spend(50);) {
        const int v = std::get<2>(queue.top());
        queue.pop();
        if (colors[v] >= 0) continue;
        ++colored;
        int& color = colors[v] = 0;
        while (flag(v, color)) ++color;
        allowance.spend(20.0 * degree(v));
        for (const int u : neighbors[v]) {
            if (colors[u] >= 0 || (color <= degree(u) && flag(u, color))) continue;
            if (color <= degree(u)) flag(u, color) = true;
            queue.emplace(++saturations[u], degree(u), u);
        }
    }
    std::vector<int> rest;
    for (int v = 0; v < size; ++v) {
        if (colors[v] < 0) rest.push_back(v);
    }
    first_fit(neighbors, rest, colors);
    return colors;
}

FoundClique large_clique(const Rows& neighbors, const Control& control, double work) {
    Allowance allowance{control, work + (20.0 * (neighbors.size() + neighbors.entries().size()))};
    return heaviest_clique(neighbors, std::vector<Value>(neighbors.size(), 1), allowance);
}

}  // namespace reductio::internal
