#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/split.hpp"

namespace reductio {

class Generator;

/// Put each vertex on side 0 or 1 so that the edges between the sides weigh the most. Weights may
/// be negative, parallel edges add up, and loops are never cut. Immutable; copies share the edges.
class MaxCut {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "max-cut";
    static constexpr Sense sense = Sense::maximize;

    /// Throws `InvalidInstance` for an edge at a vertex that does not exist, and `Overflow` if the
    /// absolute weights add up to more than `max_total`.
    MaxCut(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] std::size_t vertex_count() const noexcept { return vertex_count_; }
    /// As they were given.
    [[nodiscard]] const std::vector<Edge>& edges() const noexcept { return *edges_; }

    /// Linear in the graph.
    [[nodiscard]] Value evaluate(const Assignment& sides) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(vertex_count_, 2); }
    [[nodiscard]] Shape shape() const;
    /// The connected components.
    [[nodiscard]] Split<MaxCut> split() const;
    /// For the verifier. Throws `NotApplicable` if a short search does not settle it.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static MaxCut generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const MaxCut& a, const MaxCut& b) {
        return a.vertex_count_ == b.vertex_count_ && a.edges() == b.edges();
    }

private:
    std::size_t vertex_count_;
    std::shared_ptr<const std::vector<Edge>> edges_;
};

}  // namespace reductio
