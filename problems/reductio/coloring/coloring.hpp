#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reductio/core/multigraph.hpp"
#include "reductio/core/split.hpp"

namespace reductio {

class Generator;

/// Give each vertex a colour that none of its neighbours has, with the fewest different colours.
/// Colours are numbers below the number of vertices. Loops, repeats and the weights of edges mean
/// nothing.
class Coloring : public UnweightedGraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "coloring";
    static constexpr Sense sense = Sense::minimize;

    using UnweightedGraph::UnweightedGraph;

    [[nodiscard]] bool feasible(const Assignment& colors) const;
    [[nodiscard]] Value evaluate(const Assignment& colors) const;
    /// Vertex `v` has a colour up to `v`, which every colouring meets once its colours are renamed.
    [[nodiscard]] Space<Assignment> solutions() const;
    /// By a SAT solver, one colour at a time. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The groups are the distinct edges but loops.
    [[nodiscard]] Shape shape() const { return shape_by_neighbors(vertex_count()); }
    /// The connected components.
    [[nodiscard]] Split<Coloring> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Coloring generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

}  // namespace reductio
