#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// Presolve: removes vertices whose best side follows from their neighbours, until none is left.
/// Nearly linear time. A planar graph stays planar; positive weights may turn negative.
///
/// - An edge dominates a vertex if it weighs, in absolute terms, as much as the other edges there
///   together. Moving the vertex to suit that edge never loses, so the edge is contracted. This
///   removes every vertex of degree one or two.
/// - The best gain at a vertex of degree three depends only on which neighbour stands alone, if
///   any. Those are four values, which a constant and a triangle on the neighbours reproduce.
/// - A vertex without edges takes side 0.
///
/// A triangle may need half weights, so the target is scaled by up to 8. A vertex of degree three
/// stays where that is not enough.
///
/// Removing less than a twentieth of the vertices gains little. The graph is then left as it is if
/// it is large, or if it would get its first negative weight, which costs Goemans-Williamson its
/// guarantee. So is a graph that would take more than a quarter of the time to the deadline.
///
/// Law: affine. `lift` gives each removed vertex its best side, which makes the value exact.
/// `embed` forgets those vertices, so it can only gain. The offset is the value that the empty cut
/// lifts to, which is not negative, so ratios carry over.
struct MaxCutShrink : Between<MaxCut, MaxCut, "max-cut-shrink"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const MaxCut& source, const Control& control = {}) const;
};

}  // namespace reductio
