#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Set splitting as MAX-NAE-SAT without negations. Linear time.
///
/// Elements become variables, and each set a clause of weight 1 that is satisfied when it is split.
///
/// Law: threshold, yes exactly when the satisfied weight is the number of sets.
struct SetSplittingToMaxNaeSat : Between<SetSplitting, MaxNaeSat, "set-splitting-to-max-nae-sat"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const SetSplitting& source) const;
};

}  // namespace reductio
