#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/matching/perfect_matching.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio {

/// Christofides' construction. The target is the complete graph on the `k` cities of odd degree in
/// a least spanning tree, whose weight is `W`. With a perfect matching of them, the tree has an
/// Euler tour, which skips `k/2 - 1` repeated cities. `TspToSpanningTree` says which distances are
/// taken, and what a skip may cost, `d`.
///
/// The best tour, skipping all but those `k` cities, is two matchings:
/// `2 OPT(target) <= OPT + d (n - k)`.
///
/// Law: a matching of weight `m` lifts to a tour of at most `W + m + d (k/2 - 1)`. As `W <= OPT`, a
/// ratio `r` becomes `1 + r/2 + d r n / 2W`: 3/2 for the best matching on metric distances.
struct TspToPerfectMatching : Between<Tsp, PerfectMatching, "tsp-to-perfect-matching"> {
    Refusal refusal(const Shape& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
    static Tsp generate(Generator& generator);
};

}  // namespace reductio
