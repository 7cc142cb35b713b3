#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reductio/core/multigraph.hpp"

namespace reductio {

class Generator;

/// Choose edges of least total weight so that each vertex lies on exactly one. A solution has a 0
/// or 1 for each edge. Weights may be negative, parallel edges are alternatives, and a loop cannot
/// be chosen.
class PerfectMatching : public Multigraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "perfect-matching";
    static constexpr Sense sense = Sense::minimize;

    /// Throws `InvalidInstance` for an edge at a vertex that does not exist, and `Overflow` if the
    /// absolute weights add up to more than `max_total`.
    PerfectMatching(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] bool feasible(const Assignment& taken) const;
    [[nodiscard]] Value evaluate(const Assignment& taken) const { return weight_of(taken); }
    /// Each vertex in turn, if still free, picks one of its edges to a later free vertex.
    [[nodiscard]] Space<Assignment> solutions() const;
    /// By `BlossomMatching`.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The items are the edges, and the edges at a vertex are a group.
    [[nodiscard]] Shape shape() const { return shape_; }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static PerfectMatching generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

private:
    Shape shape_ = shape_by_edges();
};

}  // namespace reductio
