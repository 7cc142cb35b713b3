#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "reductio/core/multigraph.hpp"

namespace reductio {

class Generator;

/// Choose edges of least total weight that connect all terminals. A solution has a 0 or 1 for each
/// edge; it need not be a tree, though some best one is. Parallel edges are alternatives.
class SteinerTree : public Multigraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "steiner-tree";
    static constexpr Sense sense = Sense::minimize;

    /// The terminals are sorted and lose their repeats. Throws `InvalidInstance` for a vertex that
    /// does not exist or a negative weight, and `Overflow` if the weights add up to more than
    /// `max_total`.
    SteinerTree(std::size_t vertex_count, std::vector<Edge> edges, std::vector<int> terminals);

    [[nodiscard]] const std::vector<int>& terminals() const noexcept { return terminals_; }

    [[nodiscard]] bool feasible(const Assignment& taken) const;
    [[nodiscard]] Value evaluate(const Assignment& taken) const { return weight_of(taken); }
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(edges().size(), 2); }
    /// By `BranchAndBound<SteinerTree>`, with little effort.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The items are the edges, a group is a vertex, and `widest` is the number of terminals.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static SteinerTree generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    bool operator==(const SteinerTree&) const = default;

private:
    std::vector<int> terminals_;
};

}  // namespace reductio
