#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Set splitting as SAT. Linear time.
///
/// Elements become variables. Each set gives two clauses: some element is true, and some is false.
///
/// Law: equisatisfiable, with the same solutions.
struct SetSplittingToSat : Between<SetSplitting, Sat, "set-splitting-to-sat"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const SetSplitting& source) const;
};

}  // namespace reductio
