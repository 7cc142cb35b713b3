#pragma once

#include <utility>
#include <vector>

#include "reductio/adapters/adapted_graph.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// A `MaxCut` that remembers the vertices of the graph it was copied from: see `vertices()` and
/// `number(vertex)`. Made by `max_cut_from_boost` (boost_graph.hpp) and `max_cut_from_lemon`
/// (lemon_graph.hpp).
template <class Vertex>
class AdaptedMaxCut : public detail::VertexNumbers<Vertex> {
public:
    /// `vertices` must be distinct and comparable by `std::less`. `list_edges(add)` calls
    /// `add(u, v, weight)` for each edge. `AdaptedGraph` has the rules for `scale`, the errors and
    /// the cost.
    template <class ListEdges>
    AdaptedMaxCut(std::vector<Vertex> vertices, const ListEdges& list_edges, Value scale = 1)
        : detail::VertexNumbers<Vertex>{std::move(vertices)} {
        detail::check_scale(scale);
        std::vector<Edge> edges;
        list_edges([&](const Vertex& u, const Vertex& v, auto weight) {
            edges.push_back(
                {this->number(u), this->number(v), detail::scaled_weight(weight, scale)});
        });
        instance_ = MaxCut{this->vertices().size(), std::move(edges)};
    }

    template <class Link>
    explicit AdaptedMaxCut(const AdaptedGraph<Vertex, Link>& graph)
        : detail::VertexNumbers<Vertex>{graph}, instance_{graph.template as<MaxCut>()} {}

    [[nodiscard]] const MaxCut& instance() const noexcept { return instance_; }

    /// 0 or 1. Throws `InvalidSolution` if `cut` has the wrong length.
    [[nodiscard]] int side(const Assignment& cut, const Vertex& vertex) const {
        if (cut.size() != this->vertices().size()) {
            throw InvalidSolution{"the cut does not have one side for each vertex of the graph"};
        }
        return cut[this->number(vertex)];
    }

private:
    MaxCut instance_{0, {}};
};

}  // namespace reductio
