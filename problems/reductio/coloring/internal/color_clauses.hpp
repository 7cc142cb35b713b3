#pragma once

#include <cstddef>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

namespace reductio::internal {

/// The formula of `ColoringToSat`, and the maps between its models and colourings.
class ColorClauses {
public:
    /// The graph is coloured with `colors` at most; the order starts with `clique`.
    ColorClauses(const Rows& neighbors, int colors, const std::vector<int>& clique);

    /// At least the shape of the formula.
    [[nodiscard]] static Shape size(const Shape& graph, double colors);

    [[nodiscard]] std::size_t variables() const { return (vertices_ + order_.size()) * colors_; }
    [[nodiscard]] Rows clauses(const Rows& neighbors) const;
    [[nodiscard]] Assignment coloring(const Assignment& model) const;
    [[nodiscard]] Assignment model(const Assignment& coloring) const;

private:
    /// Literals: the vertex has the colour, and some vertex of the order up to this place has it.
    [[nodiscard]] int has(int vertex, int color) const { return (vertex * colors_) + color + 1; }
    [[nodiscard]] int used(int place, int color) const { return has(vertices_ + place, color); }

    int vertices_;
    int colors_;
    /// The vertices among which colours must first appear in turn.
    std::vector<int> order_;
};

}  // namespace reductio::internal
