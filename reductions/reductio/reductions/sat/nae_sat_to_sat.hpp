#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Not-all-equal satisfiability as SAT. Linear time.
///
/// Each clause stays, to ask for a true literal, and the clause of its negations asks for a false
/// one.
///
/// Law: equisatisfiable, with the same solutions.
struct NaeSatToSat : Between<NaeSat, Sat, "nae-sat-to-sat"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const NaeSat& source) const;
};

}  // namespace reductio
