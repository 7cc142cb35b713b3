#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// Divide the vertices into the fewest cliques. A solution gives each vertex its clique, as a
/// number below the number of vertices. Loops, repeats and the weights of edges mean nothing.
class CliqueCover {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "clique-cover";
    static constexpr Sense sense = Sense::minimize;

    /// Throws `InvalidInstance` for an edge at a vertex that does not exist.
    CliqueCover(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] std::size_t vertex_count() const noexcept { return neighbors_.size(); }
    /// As they were given, but each of weight 1.
    [[nodiscard]] const std::vector<Edge>& edges() const noexcept { return edges_; }
    /// Of each vertex, ascending and without itself.
    [[nodiscard]] const Rows& neighbors() const noexcept { return neighbors_; }

    [[nodiscard]] bool feasible(const Assignment& cliques) const;
    [[nodiscard]] Value evaluate(const Assignment& cliques) const;
    /// Vertex `v` is in a clique up to `v`: every cover, once its cliques are renumbered.
    [[nodiscard]] Space<Assignment> solutions() const;
    /// The groups are the distinct edges but loops.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static CliqueCover generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    bool operator==(const CliqueCover&) const = default;

private:
    std::vector<Edge> edges_;
    Rows neighbors_;
};

}  // namespace reductio
