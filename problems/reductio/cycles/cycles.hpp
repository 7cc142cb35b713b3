#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/core/multigraph.hpp"

// Karp's problems on the cycles of a graph. Vertices are numbered from 0, and an arc is an `Edge`
// from `u` to `v`. Constructors throw `InvalidInstance` for a vertex that does not exist, a
// negative weight or a wrong number of weights, and `Overflow` if weights add up to more than
// `max_total`.

namespace reductio {

class Generator;

/// Remove the lightest vertices that leave no directed cycle. A solution has a 1 for each vertex
/// that is removed, and otherwise a 0. A loop is a cycle.
class FeedbackVertexSet : public Multigraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "feedback-vertex-set";
    static constexpr Sense sense = Sense::minimize;

    /// Without `weights`, each vertex weighs 1. The weights of the arcs are set to 1.
    FeedbackVertexSet(std::size_t vertex_count, std::vector<Edge> arcs,
                      std::vector<Value> weights = {});

    [[nodiscard]] const std::vector<Edge>& arcs() const noexcept { return edges(); }
    [[nodiscard]] const std::vector<Value>& weights() const noexcept { return weights_; }

    [[nodiscard]] bool feasible(const Assignment& removed) const;
    [[nodiscard]] Value evaluate(const Assignment& removed) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(vertex_count(), 2); }
    [[nodiscard]] Shape shape() const { return shape_by_vertices(); }
    [[nodiscard]] static FeedbackVertexSet generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    bool operator==(const FeedbackVertexSet&) const = default;

private:
    std::vector<Value> weights_;
};

/// Remove the lightest arcs that leave no directed cycle. A solution has a 1 for each arc that is
/// removed, and otherwise a 0. A loop is a cycle.
class FeedbackArcSet : public Multigraph {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "feedback-arc-set";
    static constexpr Sense sense = Sense::minimize;

    FeedbackArcSet(std::size_t vertex_count, std::vector<Edge> arcs);

    [[nodiscard]] const std::vector<Edge>& arcs() const noexcept { return edges(); }

    [[nodiscard]] bool feasible(const Assignment& removed) const;
    [[nodiscard]] Value evaluate(const Assignment& removed) const { return weight_of(removed); }
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(arcs().size(), 2); }
    /// The items are the arcs, and those at a vertex are a group.
    [[nodiscard]] Shape shape() const { return shape_by_edges(); }
    [[nodiscard]] static FeedbackArcSet generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

/// Does a directed cycle visit each vertex once? A solution is an order of the vertices. One vertex
/// needs a loop, and the graph without vertices has no cycle.
class DirectedHamiltonianCycle : public Multigraph {
public:
    using Solution = std::vector<int>;
    static constexpr std::string_view name = "directed-hamiltonian-cycle";
    static constexpr Sense sense = Sense::decide;

    /// The weights of the arcs are set to 1.
    DirectedHamiltonianCycle(std::size_t vertex_count, std::vector<Edge> arcs);

    [[nodiscard]] const std::vector<Edge>& arcs() const noexcept { return edges(); }
    /// Of each vertex, ascending and without repeats.
    [[nodiscard]] const Rows& successors() const noexcept { return successors_; }

    [[nodiscard]] bool evaluate(const Solution& order) const;
    [[nodiscard]] Space<Solution> solutions() const { return permutations(vertex_count()); }
    /// A witness, by backtracking. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Solution> find_optimum() const;
    [[nodiscard]] Shape shape() const { return shape_by_vertices(vertex_count()); }
    [[nodiscard]] static DirectedHamiltonianCycle generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

private:
    Rows successors_;
};

/// Does a cycle visit each vertex once? A solution is an order of the vertices. A cycle has at
/// least three vertices, so loops and repeated edges mean nothing.
class HamiltonianCycle : public Multigraph {
public:
    using Solution = std::vector<int>;
    static constexpr std::string_view name = "hamiltonian-cycle";
    static constexpr Sense sense = Sense::decide;

    /// The weights of the edges are set to 1.
    HamiltonianCycle(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] bool evaluate(const Solution& order) const { return directed_.evaluate(order); }
    [[nodiscard]] Space<Solution> solutions() const { return directed_.solutions(); }
    [[nodiscard]] std::optional<Solution> find_optimum() const { return directed_.find_optimum(); }
    [[nodiscard]] Shape shape() const { return shape_by_vertices(vertex_count()); }
    [[nodiscard]] static HamiltonianCycle generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

private:
    /// The same question, with two arcs for each edge, or none below three vertices.
    DirectedHamiltonianCycle directed_;
};

}  // namespace reductio
