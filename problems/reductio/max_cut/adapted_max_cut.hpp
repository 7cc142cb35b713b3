#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

namespace detail {

/// `weight * scale`, exactly.
template <class Weight>
Value scaled_weight(Weight weight, Value scale) {
    static_assert(std::is_arithmetic_v<Weight>, "edge weights must be built-in numbers");
    if constexpr (std::is_floating_point_v<Weight>) {
        using Real = std::common_type_t<Weight, double>;
        const Real whole = std::round(static_cast<Real>(weight) * static_cast<Real>(scale));
        // This accepts 0.29 at a scale of 100, though their product is not 29 in binary.
        if (static_cast<Weight>(whole / static_cast<Real>(scale)) != weight) {
            throw InvalidInstance{"the edge weight " + std::to_string(weight) +
                                  " is not a whole number at a scale of " + std::to_string(scale)};
        }
        if (std::abs(whole) <= static_cast<Real>(max_total)) return static_cast<Value>(whole);
    } else {
        Value product = 0;
        if (!__builtin_mul_overflow(+weight, scale, &product)) return product;
    }
    throw Overflow{"an edge weight would overflow: totals may reach 2^61 at most"};
}

}  // namespace detail

/// A `MaxCut` that remembers the vertices of the graph it was copied from. Made by
/// `max_cut_from_boost` (boost_graph.hpp) and `max_cut_from_lemon` (lemon_graph.hpp).
template <class Vertex>
class AdaptedMaxCut {
public:
    /// `vertices` must be distinct and comparable by `std::less`. `list_edges(add)` calls
    /// `add(u, v, weight)` for each edge. O(edges * log(vertices)).
    ///
    /// Each weight is multiplied by `scale`, and so are the values and bounds of answers. Nothing
    /// is rounded: a product that is not a whole number throws `InvalidInstance`, and a total
    /// beyond `max_total` throws `Overflow`. A scale below 1 throws `InvalidArgument`.
    template <class ListEdges>
    AdaptedMaxCut(std::vector<Vertex> vertices, const ListEdges& list_edges, Value scale = 1)
        : vertices_{std::move(vertices)}, sorted_(vertices_.size()) {
        if (scale < 1) throw InvalidArgument{"the scale of the weights must be at least 1"};
        std::iota(sorted_.begin(), sorted_.end(), 0);
        std::sort(sorted_.begin(), sorted_.end(),
                  [&](int a, int b) { return before(vertices_[a], vertices_[b]); });
        std::vector<Edge> edges;
        list_edges([&](const Vertex& u, const Vertex& v, auto weight) {
            edges.push_back({number(u), number(v), detail::scaled_weight(weight, scale)});
        });
        instance_ = MaxCut{vertices_.size(), std::move(edges)};
    }

    [[nodiscard]] const MaxCut& instance() const noexcept { return instance_; }

    /// The graph's vertex for each number, in the order in which the graph lists them.
    [[nodiscard]] const std::vector<Vertex>& vertices() const noexcept { return vertices_; }

    /// The place of `vertex` in a solution. Throws `InvalidArgument` if the graph did not have it.
    /// Logarithmic time.
    [[nodiscard]] int number(const Vertex& vertex) const {
        const auto found = std::partition_point(sorted_.begin(), sorted_.end(), [&](int other) {
            return before(vertices_[other], vertex);
        });
        if (found == sorted_.end() || before(vertex, vertices_[*found])) {
            throw InvalidArgument{"the vertex is not in the graph"};
        }
        return *found;
    }

    /// 0 or 1. Throws `InvalidSolution` if `cut` has the wrong length.
    [[nodiscard]] int side(const Assignment& cut, const Vertex& vertex) const {
        if (cut.size() != vertices_.size()) {
            throw InvalidSolution{"the cut does not have one side for each vertex of the graph"};
        }
        return cut[number(vertex)];
    }

private:
    static bool before(const Vertex& a, const Vertex& b) { return std::less<Vertex>{}(a, b); }

    std::vector<Vertex> vertices_;
    /// The numbers, in the order of their vertices.
    std::vector<int> sorted_;
    MaxCut instance_{0, {}};
};

}  // namespace reductio
