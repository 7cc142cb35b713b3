#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/multigraph.hpp"
#include "reductio/core/split.hpp"

// Problems that choose a set of vertices by its weight. A solution has a 0 or 1 for each vertex.
// All are immutable, and copies share the graph.

namespace reductio {

class Generator;

/// What the three problems share.
class VertexWeightedGraph : public UnweightedGraph {
public:
    /// `weights` has one for each vertex, and is all ones if left empty. The weights of the edges
    /// mean nothing, nor do repeats. Nearly linear time.
    ///
    /// Throws `InvalidInstance` for an edge at a vertex that does not exist or a negative weight,
    /// and `Overflow` if the weights add up to more than `max_total`.
    VertexWeightedGraph(std::size_t vertex_count, std::vector<Edge> edges,
                        std::vector<Value> weights = {});

    [[nodiscard]] const std::vector<Value>& weights() const noexcept { return *weights_; }
    [[nodiscard]] Value total_weight() const noexcept { return total_weight_; }

    /// The weight of the set.
    [[nodiscard]] Value evaluate(const Assignment& chosen) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(vertex_count(), 2); }
    /// The groups are the distinct edges but loops.
    [[nodiscard]] Shape shape() const { return shape_by_neighbors(); }

    bool operator==(const VertexWeightedGraph& other) const {
        return weights() == other.weights() && edges() == other.edges();
    }

private:
    std::shared_ptr<const std::vector<Value>> weights_;
    Value total_weight_;
};

/// Choose the heaviest set that holds both ends of no edge. So a vertex with a loop stays out.
class IndependentSet : public VertexWeightedGraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "independent-set";
    static constexpr Sense sense = Sense::maximize;

    using VertexWeightedGraph::VertexWeightedGraph;
    explicit IndependentSet(const VertexWeightedGraph& graph) : VertexWeightedGraph{graph} {}

    [[nodiscard]] bool feasible(const Assignment& chosen) const;
    /// By presolve and branch and bound. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The connected components.
    [[nodiscard]] Split<IndependentSet> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static IndependentSet generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

/// Choose the lightest set that holds an end of every edge. So a vertex with a loop is in it.
class VertexCover : public VertexWeightedGraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "vertex-cover";
    static constexpr Sense sense = Sense::minimize;

    using VertexWeightedGraph::VertexWeightedGraph;
    explicit VertexCover(const VertexWeightedGraph& graph) : VertexWeightedGraph{graph} {}

    [[nodiscard]] bool feasible(const Assignment& chosen) const;
    /// As for `IndependentSet`.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The connected components.
    [[nodiscard]] Split<VertexCover> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static VertexCover generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

/// Choose the heaviest set in which every two vertices share an edge. Loops mean nothing.
class Clique : public VertexWeightedGraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "clique";
    static constexpr Sense sense = Sense::maximize;

    using VertexWeightedGraph::VertexWeightedGraph;
    explicit Clique(const VertexWeightedGraph& graph) : VertexWeightedGraph{graph} {}

    [[nodiscard]] bool feasible(const Assignment& chosen) const;
    /// By branch and bound. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Clique generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

}  // namespace reductio
