#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Hypergraph balancing as SAT. A set of `s` elements takes `O(s log^2 s)` clauses.
///
/// Elements become variables. A set is balanced when no `ceil(s / 2) + 1` of its elements have one
/// colour, and up to five elements the clauses say just that. A larger set goes through Batcher's
/// sorting network, in which a comparator is an OR and an AND on two new variables. With the true
/// values sorted first, output `floor(s / 2)` must be true and output `ceil(s / 2) + 1` false.
///
/// Law: equisatisfiable. The elements keep their numbers.
struct HypergraphBalancingToSat : Between<HypergraphBalancing, Sat, "hypergraph-balancing-to-sat"> {
    Estimate estimate(const Shape& source) const;
    Estimate estimate(const HypergraphBalancing& source) const;
    Reduced<Source, Target> apply(const HypergraphBalancing& source) const;
};

}  // namespace reductio
