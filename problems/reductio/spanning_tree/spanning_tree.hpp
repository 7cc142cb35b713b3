#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reductio/core/multigraph.hpp"

namespace reductio {

class Generator;

/// Choose edges of least total weight that join all vertices and close no cycle. A solution has a 0
/// or 1 for each edge, and a graph that is not connected has none. Weights may be negative.
class SpanningTree : public Multigraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "spanning-tree";
    static constexpr Sense sense = Sense::minimize;

    /// Throws `InvalidInstance` for an edge at a vertex that does not exist, and `Overflow` if the
    /// absolute weights add up to more than `max_total`.
    SpanningTree(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] bool feasible(const Assignment& taken) const;
    [[nodiscard]] Value evaluate(const Assignment& taken) const { return weight_of(taken); }
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(edges().size(), 2); }
    /// By `Kruskal`.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The items are the edges, and the edges at a vertex are a group.
    [[nodiscard]] Shape shape() const { return shape_; }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static SpanningTree generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

private:
    Shape shape_ = shape_by_edges();
};

}  // namespace reductio
