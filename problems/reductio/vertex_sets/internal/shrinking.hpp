#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio::internal {

/// What shrinking takes if it finds little, with the copy of the graph that cannot be cut short.
inline double shrinking_seconds(const Shape& graph) {
    return 1.5e-7 * (graph.items + graph.entries);
}

inline bool has_time_to_shrink(const Shape& graph, const Control& control) {
    return shrinking_seconds(graph) < control.seconds_left() / 2;
}

/// What the rules of `IndependentSetShrink` leave of a graph, with the maps between independent
/// sets of the two. The work is capped at a multiple of the graph's size.
class ShrunkSets {
public:
    ShrunkSets(const VertexWeightedGraph& graph, const Control& control);

    [[nodiscard]] const VertexWeightedGraph& kernel() const { return kernel_; }
    /// What a set of the kernel gains as it is extended.
    [[nodiscard]] Value offset() const { return offset_; }

    [[nodiscard]] Assignment extend(const Assignment& inner) const;
    /// A set of the kernel that is lighter by `offset()` at most.
    [[nodiscard]] Assignment restrict(Assignment outer) const;

private:
    class Rules;

    /// One use of a rule. Its other vertices are the row of `others_` in the same place.
    struct Move {
        enum class Kind {
            /// The vertex is in the set unless one of the others is.
            fallback,
            /// The one other vertex is left out, since this one can always take its place.
            replaces,
            /// The first two others, its neighbours, were merged into the third.
            fold,
        };
        Kind kind;
        int vertex;
    };

    std::size_t outer_size_;
    /// With the vertices that folds made.
    std::size_t full_size_ = 0;
    Value offset_ = 0;
    std::vector<Move> moves_;
    Rows others_;
    std::vector<int> kept_;
    VertexWeightedGraph kernel_;
};

}  // namespace reductio::internal
