#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/spanning_tree/spanning_tree.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"

namespace reductio {

/// Joins the terminals by shortest paths, in O(m log n) time. Each vertex belongs to its nearest
/// terminal, and an edge between two regions becomes an edge between their terminals, as long as
/// the path through it. Mehlhorn showed that these hold a least spanning tree of all distances
/// between the terminals.
///
/// A walk around the best Steiner tree passes all `t` terminals and is twice as long. Without its
/// longest leg it is a spanning tree, so `OPT(target) <= (2 - 2/t) OPT`.
///
/// Law: a spanning tree lifts to the union of its paths, which is no heavier. A bound is divided by
/// `2 - 2/t`, and a ratio is multiplied by it.
struct SteinerTreeToSpanningTree
    : Between<SteinerTree, SpanningTree, "steiner-tree-to-spanning-tree"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
