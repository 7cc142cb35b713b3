#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reductio/core/multigraph.hpp"
#include "reductio/core/split.hpp"

namespace reductio {

class Generator;

/// Put each vertex on side 0 or 1 so that the edges between the sides weigh the most. Weights may
/// be negative, parallel edges add up, and loops are never cut.
class MaxCut : public Multigraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "max-cut";
    static constexpr Sense sense = Sense::maximize;

    /// Throws `InvalidInstance` for an edge at a vertex that does not exist, and `Overflow` if the
    /// absolute weights add up to more than `max_total`.
    MaxCut(std::size_t vertex_count, std::vector<Edge> edges);

    /// Linear in the graph.
    [[nodiscard]] Value evaluate(const Assignment& sides) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(vertex_count(), 2); }
    [[nodiscard]] Shape shape() const { return shape_by_vertices(); }
    /// The connected components.
    [[nodiscard]] Split<MaxCut> split() const;
    /// For the verifier. Throws `NotApplicable` if a short search does not settle it.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static MaxCut generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

}  // namespace reductio
