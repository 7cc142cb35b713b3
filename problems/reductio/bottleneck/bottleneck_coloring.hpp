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

/// Give each vertex colour 0 or 1 so that the heaviest one-coloured edge is as light as it can be.
/// The value is 0 if there is none. A loop is always one-coloured, and each of several parallel
/// edges counts by itself. Immutable; copies share the edges.
class BottleneckColoring {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "bottleneck-coloring";
    static constexpr Sense sense = Sense::minimize;

    /// Throws `InvalidInstance` for a negative weight or an end that does not exist, and `Overflow`
    /// for a weight above `max_total`.
    BottleneckColoring(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] std::size_t vertex_count() const noexcept { return vertex_count_; }
    /// As they were given.
    [[nodiscard]] const std::vector<Edge>& edges() const noexcept { return *edges_; }

    /// Linear in the graph.
    [[nodiscard]] Value evaluate(const Assignment& colors) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(vertex_count_, 2); }
    [[nodiscard]] Shape shape() const;
    /// For the verifier.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static BottleneckColoring generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const BottleneckColoring& a, const BottleneckColoring& b) {
        return a.vertex_count_ == b.vertex_count_ && a.edges() == b.edges();
    }

private:
    std::size_t vertex_count_;
    std::shared_ptr<const std::vector<Edge>> edges_;
};

}  // namespace reductio
