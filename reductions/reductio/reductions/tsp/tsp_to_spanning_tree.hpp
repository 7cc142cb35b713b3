#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/spanning_tree/spanning_tree.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio {

/// Walks around a spanning tree and skips the cities already seen. The target is the complete graph
/// or, above 1,000 cities, just the edges that a least tree needs.
///
/// A skip must not cost more than the detour. Rounded distances break that by `d = 1`, so the step
/// allows so much and counts it; it declines a matrix that is further from metric. It measures `d`
/// on all triples, but for more than 300 points, where it takes 1.
///
/// Law: a tree of weight `w` lifts to a tour of at most `2w + d (n - 2)`. A tour less an edge is a
/// tree, so bounds carry over. A ratio `r` becomes `2r + d (n - 2) / W`, where `W` is the least
/// weight.
struct TspToSpanningTree : Between<Tsp, SpanningTree, "tsp-to-spanning-tree"> {
    Refusal refusal(const Shape& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
    static Tsp generate(Generator& generator);
};

}  // namespace reductio
