#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/matching/perfect_matching.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// MAX-CUT on a planar graph, with weights of any sign, is a perfect matching of least weight.
/// Linear time. Declines graphs that are not planar.
///
/// Draw the graph in the plane. A set of edges is a cut exactly when it meets the border of every
/// face an even number of times. So give each edge a port in the face on either side, join the two
/// by an edge of the same weight, and join the ports of each face to one another at no cost. A
/// perfect matching leaves an even number of ports to pair off within each face, so the edges that
/// it does not take are a cut, and every cut arises in this way. A long face becomes a row of
/// cliques of at most four ports, as if chords of weight zero divided it.
///
/// Law: affine, `cut = W - matching`, where `W` is the total weight.
struct MaxCutToMatching : Between<MaxCut, PerfectMatching, "max-cut-to-matching"> {
    Estimate estimate(const Shape& source) const;
    Refusal refusal(const MaxCut& source) const;
    Reduced<Source, Target> apply(const MaxCut& source, const Control& control = {}) const;
};

}  // namespace reductio
