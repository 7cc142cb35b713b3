#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// Presolve, in up to twenty linear passes.
///
/// Constraints narrow the bounds of their variables, are divided by their common factor, have
/// coefficients cut to the most by which they can fail, and go once they always hold. None of that
/// changes the solutions. A variable that no constraint holds back moves to its cheap end, and a
/// binary that only a clause of two holds back follows the other. Both turn any solution into one
/// that is no dearer. Fixed variables, and binaries that follow another, leave the program.
///
/// Law: affine, `source = K + target`, where `K` is the cost of what has left. An embedded solution
/// may be cheaper.
struct IntegerProgramShrink : Between<IntegerProgram, IntegerProgram, "integer-program-shrink"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
