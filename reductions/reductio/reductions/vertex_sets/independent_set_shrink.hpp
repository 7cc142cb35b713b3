#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// A presolve, by rules that each keep some heaviest set:
///
/// - A vertex without weight, or with a loop, is left out.
/// - One that weighs as much as all its neighbours is taken.
/// - One whose neighbours form a clique is taken unless one of them is, and they lose its weight.
/// - A neighbour that is no heavier and is adjacent to all its other neighbours is left out.
/// - One with two neighbours, neither heavier, is folded with them into one vertex.
/// - Up to a million edges, what a minimum cut in the bipartite double decides is fixed (Nemhauser
///   and Trotter, 1975).
///
/// Forests and chordal graphs vanish, as do most sparse graphs from the real world. Nearly linear
/// time.
///
/// Law: affine, `set = offset + inner set`. An embedded set may gain.
struct IndependentSetShrink : Between<IndependentSet, IndependentSet, "independent-set-shrink"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
