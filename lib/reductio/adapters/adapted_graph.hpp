#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

namespace detail {

inline void check_scale(Value scale) {
    if (scale < 1) throw InvalidArgument{"the scale of the weights must be at least 1"};
}

/// `weight * scale`, exactly.
template <class Weight>
Value scaled_weight(Weight weight, Value scale) {
    static_assert(std::is_arithmetic_v<Weight>, "weights must be built-in numbers");
    if constexpr (std::is_floating_point_v<Weight>) {
        using Real = std::common_type_t<Weight, double>;
        const Real whole = std::round(static_cast<Real>(weight) * static_cast<Real>(scale));
        // This accepts 0.29 at a scale of 100, though their product is not 29 in binary.
        if (static_cast<Weight>(whole / static_cast<Real>(scale)) != weight) {
            throw InvalidInstance{"the weight " + std::to_string(weight) +
                                  " is not a whole number at a scale of " + std::to_string(scale)};
        }
        if (std::abs(whole) <= static_cast<Real>(max_total)) return static_cast<Value>(whole);
    } else {
        Value product = 0;
        if (!__builtin_mul_overflow(+weight, scale, &product)) return product;
    }
    throw Overflow{"a weight would overflow: totals may reach 2^61 at most"};
}

}  // namespace detail

/// A copy of a user's graph for any problem on a graph, which remembers the graph's own vertices
/// and its own edges, here called links. Made by `adapt_boost_graph` (boost_graph.hpp) and
/// `adapt_lemon_graph` (lemon_graph.hpp).
///
/// Wherever a `scale` is given, each weight is multiplied by it, and so are the values and bounds
/// of answers. Nothing is rounded: a product that is not a whole number throws `InvalidInstance`,
/// and a total beyond `max_total` throws `Overflow`. A scale below 1 throws `InvalidArgument`.
template <class Vertex, class Link>
class AdaptedGraph {
public:
    /// `vertices` must be distinct and comparable by `std::less`.
    /// `list_links(add)` calls `add(link, u, v, weight)` for each edge. O(edges * log(vertices)).
    template <class ListLinks>
    AdaptedGraph(std::vector<Vertex> vertices, const ListLinks& list_links, bool directed,
                 Value scale = 1)
        : vertices_{std::move(vertices)}, sorted_(vertices_.size()), directed_{directed} {
        detail::check_scale(scale);
        std::iota(sorted_.begin(), sorted_.end(), 0);
        std::sort(sorted_.begin(), sorted_.end(),
                  [&](int a, int b) { return before(vertices_[a], vertices_[b]); });
        list_links([&](const Link& link, const Vertex& u, const Vertex& v, auto weight) {
            links_.push_back(link);
            edges_.push_back({number(u), number(v), detail::scaled_weight(weight, scale)});
        });
    }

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

    /// The edges by numbers, and in the same order the graph's own.
    [[nodiscard]] const std::vector<Edge>& edges() const noexcept { return edges_; }
    [[nodiscard]] const std::vector<Link>& links() const noexcept { return links_; }

    /// `P{vertex count, edges, more...}`, such as `as<VertexCover>(weights)` or
    /// `as<MaxFlow>(number(source), number(sink))`. For a problem with `arcs()`, the edges of an
    /// undirected graph are followed by their reverses, in the same order.
    template <class P, class... More>
    [[nodiscard]] P as(More... more) const {
        std::vector<Edge> own = edges_;
        if constexpr (requires(const P& problem) { problem.arcs(); }) {
            for (const auto& [u, v, weight] : edges_) {
                if (!directed_) own.push_back({v, u, weight});
            }
        }
        return P{vertices_.size(), std::move(own), std::move(more)...};
    }

    /// `amount(vertex)` for each vertex, and `amount(link)` for each edge, as a problem takes them.
    template <class Amount>
    [[nodiscard]] std::vector<Value> per_vertex(const Amount& amount, Value scale = 1) const {
        return amounts(vertices_, amount, scale);
    }
    template <class Amount>
    [[nodiscard]] std::vector<Value> per_link(const Amount& amount, Value scale = 1) const {
        return amounts(links_, amount, scale);
    }

    /// Those that a solution marks with 1. Throws `InvalidSolution` if it has the wrong length.
    [[nodiscard]] std::vector<Vertex> chosen_vertices(const Assignment& solution) const {
        return chosen(vertices_, solution);
    }
    [[nodiscard]] std::vector<Link> chosen_links(const Assignment& solution) const {
        return chosen(links_, solution);
    }

private:
    static bool before(const Vertex& a, const Vertex& b) { return std::less<Vertex>{}(a, b); }

    template <class Item, class Amount>
    static std::vector<Value> amounts(const std::vector<Item>& items, const Amount& amount,
                                      Value scale) {
        detail::check_scale(scale);
        std::vector<Value> all;
        all.reserve(items.size());
        for (const Item& item : items) all.push_back(detail::scaled_weight(amount(item), scale));
        return all;
    }

    template <class Item>
    static std::vector<Item> chosen(const std::vector<Item>& items, const Assignment& solution) {
        check_assignment(solution, items.size(), 2);
        std::vector<Item> some;
        for (std::size_t place = 0; place < items.size(); ++place) {
            if (solution[place] == 1) some.push_back(items[place]);
        }
        return some;
    }

    std::vector<Vertex> vertices_;
    /// The numbers, in the order of their vertices.
    std::vector<int> sorted_;
    std::vector<Edge> edges_;
    std::vector<Link> links_;
    bool directed_;
};

}  // namespace reductio
