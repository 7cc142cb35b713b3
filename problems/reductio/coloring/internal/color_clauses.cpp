#include "reductio/coloring/internal/color_clauses.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace reductio::internal {
namespace {
/// Every colour has mostly appeared by then.
constexpr int ordered_per_color = 8;
}  // namespace

ColorClauses::ColorClauses(const Rows& neighbors, int colors, const std::vector<int>& clique)
    : vertices_{static_cast<int>(neighbors.size())}, colors_{colors}, order_(vertices_) {
    std::vector<std::size_t> urgency(vertices_);
    for (int v = 0; v < vertices_; ++v) urgency[v] = neighbors[v].size();
    for (const int v : clique) urgency[v] += vertices_;
    std::iota(order_.begin(), order_.end(), 0);
    const int ordered = std::min(vertices_, ordered_per_color * colors);
    std::ranges::partial_sort(order_, order_.begin() + ordered, std::greater{},
                              [&](int v) { return std::pair{urgency[v], v}; });
    order_.resize(ordered);
}

Shape ColorClauses::size(const Shape& graph, double colors) {
    const double ordered = std::min(graph.items, ordered_per_color * colors) * colors;
    return {(graph.items * colors) + ordered, 2,
            graph.items + (graph.groups * colors) + (2 * ordered),
            ((graph.items + graph.entries) * colors) + (5 * ordered), std::max(colors, 3.0)};
}

Rows ColorClauses::clauses(const Rows& neighbors) const {
    Rows all;
    std::vector<int> some_color(colors_);
    for (int v = 0; v < vertices_; ++v) {
        std::iota(some_color.begin(), some_color.end(), has(v, 0));
        all.push_back(some_color);
        for (const int u : neighbors[v]) {
            for (int c = 0; c < colors_ && u < v; ++c) all.push_back({-has(u, c), -has(v, c)});
        }
    }
    for (int place = 0; place < std::ssize(order_); ++place) {
        for (int c = 0; c < colors_; ++c) {
            const int own = has(order_[place], c);
            if (place == 0) {
                all.push_back({-used(0, c), own});
                if (c > 0) all.push_back({-own});
            } else {
                all.push_back({-used(place, c), own, used(place - 1, c)});
                if (c > 0) all.push_back({-own, used(place - 1, c - 1)});
            }
        }
    }
    return all;
}

Assignment ColorClauses::coloring(const Assignment& model) const {
    Assignment colors(vertices_);
    for (int v = 0; v < vertices_; ++v) {
        while (colors[v] + 1 < colors_ && model[has(v, colors[v]) - 1] == 0) ++colors[v];
    }
    return colors;
}

Assignment ColorClauses::model(const Assignment& coloring) const {
    Assignment truth(variables());
    std::vector<int> names(vertices_, -1);
    int count = 0;
    const auto paint = [&](int v) {
        int& name = names[coloring[v]];
        if (name < 0) name = count++;
        if (name < colors_) truth[has(v, name) - 1] = 1;
    };
    for (int place = 0; place < std::ssize(order_); ++place) {
        paint(order_[place]);
        std::fill_n(truth.begin() + used(place, 0) - 1, std::min(count, colors_), 1);
    }
    for (int v = 0; v < vertices_; ++v) paint(v);
    return truth;
}

}  // namespace reductio::internal
