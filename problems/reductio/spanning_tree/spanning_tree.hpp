#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// Choose edges of least total weight that join all vertices and close no cycle. A solution has a 0
/// or 1 for each edge, and a graph that is not connected has none. Weights may be negative.
/// Immutable; copies share the edges.
class SpanningTree {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "spanning-tree";
    static constexpr Sense sense = Sense::minimize;

    /// Throws `InvalidInstance` for an edge at a vertex that does not exist, and `Overflow` if the
    /// absolute weights add up to more than `max_total`.
    SpanningTree(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] std::size_t vertex_count() const noexcept { return vertex_count_; }
    [[nodiscard]] const std::vector<Edge>& edges() const noexcept { return *edges_; }

    [[nodiscard]] bool feasible(const Assignment& taken) const;
    [[nodiscard]] Value evaluate(const Assignment& taken) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(edges().size(), 2); }
    /// By `Kruskal`.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The items are the edges, and the edges at a vertex are a group.
    [[nodiscard]] Shape shape() const { return shape_; }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static SpanningTree generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const SpanningTree& a, const SpanningTree& b) {
        return a.vertex_count_ == b.vertex_count_ && a.edges() == b.edges();
    }

private:
    std::size_t vertex_count_;
    std::shared_ptr<const std::vector<Edge>> edges_;
    Shape shape_;
};

}  // namespace reductio
