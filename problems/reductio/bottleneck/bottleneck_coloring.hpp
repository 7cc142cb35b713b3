#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reductio/core/multigraph.hpp"

namespace reductio {

class Generator;

/// Give each vertex colour 0 or 1 so that the heaviest one-coloured edge is as light as it can be.
/// The value is 0 if there is none. A loop is always one-coloured, and each of several parallel
/// edges counts by itself.
class BottleneckColoring : public Multigraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "bottleneck-coloring";
    static constexpr Sense sense = Sense::minimize;

    /// Throws `InvalidInstance` for a negative weight or an end that does not exist, and `Overflow`
    /// for a weight above `max_total`.
    BottleneckColoring(std::size_t vertex_count, std::vector<Edge> edges);

    /// Linear in the graph.
    [[nodiscard]] Value evaluate(const Assignment& colors) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(vertex_count(), 2); }
    [[nodiscard]] Shape shape() const { return shape_by_vertices(); }
    /// For the verifier.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static BottleneckColoring generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

}  // namespace reductio
