#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/sat/max_sat.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// MAX-NAE-SAT as the soft clauses that every MaxSAT solver reads. Linear time.
///
/// Each clause of two literals or more stays, and is joined by the clause of its negations, both
/// with its weight. If its literals are all equal just one of the two is falsified, and otherwise
/// neither.
///
/// Law: affine, `satisfied = W - falsified`, where `W` is the weight of those clauses. A random
/// assignment satisfies half of it, so kappa is 2.
struct MaxNaeSatToMaxSat : Between<MaxNaeSat, MaxSat, "max-nae-sat-to-max-sat"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
