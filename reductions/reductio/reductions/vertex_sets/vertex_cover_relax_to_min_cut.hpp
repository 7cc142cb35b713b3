#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/flows/flows.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// The linear program of vertex cover as a cut, for a bound and the ratio 2 (Nemhauser and Trotter,
/// 1975). Linear time.
///
/// The bipartite double has two copies of each vertex, and for each edge joins the first copy of
/// either end to the second of the other. Its covers are cuts as in `VertexCoverToMinCut`. Both
/// copies of a cover are one of the double, of twice the weight. And the vertices with a copy in a
/// cover of the double are a cover of no more weight; those that are not needed are then dropped.
///
/// Law: a relaxation, `cover >= cut / 2`. A lifted cover weighs at most its cut, so a ratio
/// doubles.
struct VertexCoverRelaxToMinCut : Between<VertexCover, MinCut, "vertex-cover-relax-to-min-cut"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
