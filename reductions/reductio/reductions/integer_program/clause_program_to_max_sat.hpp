#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// `IntegerProgramToMaxSat` for the programs that are MaxSAT already: over binaries, with rows that
/// each say a clause or an at-most-one, at whatever scale. Covering, packing and partitioning are
/// such. The target has linear size, so the planner can count on it.
struct ClauseProgramToMaxSat : Between<IntegerProgram, MaxSat, "clause-program-to-max-sat"> {
    Estimate estimate(const Shape& source) const;
    Estimate estimate(const Source& source) const;
    Refusal refusal(const Source& source) const;
    static Source generate(Generator& generator);
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
