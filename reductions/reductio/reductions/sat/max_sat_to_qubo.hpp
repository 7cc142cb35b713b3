#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// MaxSAT as a QUBO, with penalties that are proven sufficient.
///
/// A clause of one or two literals is a product already. One of `k` literals gets about `log2(k) -
/// 1` slack bits and a quadratic that is, at their best, 1 if the clause is falsified and 0 if not.
/// A soft clause multiplies that by its weight, and a hard one by a factor that is worked out as in
/// `IntegerProgramToQubo`.
///
/// Law: penalty. Every solution embeds at its value less a constant, and if there is one, every
/// optimum of the QUBO is one. Other samples may lift to assignments that `MaxSat::violated`
/// objects to.
struct MaxSatToQubo : Between<MaxSat, Qubo, "max-sat-to-qubo"> {
    Estimate estimate(const Shape& source) const;
    Estimate estimate(const Source& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
