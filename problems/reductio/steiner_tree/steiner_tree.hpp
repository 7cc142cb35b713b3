#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// Choose edges of least total weight that connect all terminals. A solution has a 0 or 1 for each
/// edge; it need not be a tree, though some best one is. Parallel edges are alternatives.
/// Immutable; copies share the graph.
class SteinerTree {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "steiner-tree";
    static constexpr Sense sense = Sense::minimize;

    /// The terminals are sorted and lose their repeats. Throws `InvalidInstance` for a vertex that
    /// does not exist or a negative weight, and `Overflow` if the weights add up to more than
    /// `max_total`.
    SteinerTree(std::size_t vertex_count, std::vector<Edge> edges, std::vector<int> terminals);

    [[nodiscard]] std::size_t vertex_count() const noexcept { return data_->vertex_count; }
    [[nodiscard]] const std::vector<Edge>& edges() const noexcept { return data_->edges; }
    [[nodiscard]] const std::vector<int>& terminals() const noexcept { return data_->terminals; }

    [[nodiscard]] bool feasible(const Assignment& taken) const;
    [[nodiscard]] Value evaluate(const Assignment& taken) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(edges().size(), 2); }
    /// By `BranchAndBound<SteinerTree>`, with little effort.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The items are the edges, a group is a vertex, and `widest` is the number of terminals.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static SteinerTree generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const SteinerTree& a, const SteinerTree& b) {
        return *a.data_ == *b.data_;
    }

private:
    struct Data {
        std::size_t vertex_count;
        std::vector<Edge> edges;
        std::vector<int> terminals;

        bool operator==(const Data&) const = default;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
