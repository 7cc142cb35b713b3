#pragma once

#include <string_view>

#include "reductio/core/multigraph.hpp"

namespace reductio {

class Generator;

/// Divide the vertices into the fewest cliques. A solution gives each vertex its clique, as a
/// number below the number of vertices. Loops, repeats and the weights of edges mean nothing.
class CliqueCover : public UnweightedGraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "clique-cover";
    static constexpr Sense sense = Sense::minimize;

    using UnweightedGraph::UnweightedGraph;

    [[nodiscard]] bool feasible(const Assignment& cliques) const;
    [[nodiscard]] Value evaluate(const Assignment& cliques) const;
    /// Vertex `v` is in a clique up to `v`: every cover, once its cliques are renumbered.
    [[nodiscard]] Space<Assignment> solutions() const;
    /// The groups are the distinct edges but loops.
    [[nodiscard]] Shape shape() const { return shape_by_neighbors(vertex_count()); }
    [[nodiscard]] static CliqueCover generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

}  // namespace reductio
