#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/split.hpp"

namespace reductio {

class Generator;

/// Give each vertex a colour that none of its neighbours has, with the fewest different colours.
/// Colours are numbers below the number of vertices. Loops, repeats and the weights of edges mean
/// nothing. Immutable; copies share the graph.
class Coloring {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "coloring";
    static constexpr Sense sense = Sense::minimize;

    /// Throws `InvalidInstance` for an edge at a vertex that does not exist. Nearly linear time.
    Coloring(std::size_t vertex_count, std::vector<Edge> edges);

    [[nodiscard]] std::size_t vertex_count() const noexcept { return neighbors().size(); }
    /// As they were given, but each of weight 1.
    [[nodiscard]] const std::vector<Edge>& edges() const noexcept { return data_->edges; }
    /// Of each vertex, ascending and without itself.
    [[nodiscard]] const Rows& neighbors() const noexcept { return data_->neighbors; }

    [[nodiscard]] bool feasible(const Assignment& colors) const;
    [[nodiscard]] Value evaluate(const Assignment& colors) const;
    /// Vertex `v` has a colour up to `v`, which every colouring meets once its colours are renamed.
    [[nodiscard]] Space<Assignment> solutions() const;
    /// By a SAT solver, one colour at a time. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The groups are the distinct edges but loops.
    [[nodiscard]] Shape shape() const;
    /// The connected components.
    [[nodiscard]] Split<Coloring> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Coloring generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const Coloring& a, const Coloring& b) {
        return a.vertex_count() == b.vertex_count() && a.edges() == b.edges();
    }

private:
    struct Data {
        std::vector<Edge> edges;
        Rows neighbors;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
