#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/mixed_program.hpp"

namespace reductio {

/// Only for a program whose continuous variables are whole at some optimum anyway: each follows
/// from an equation of whole multiples, or they are all tied by nothing but bounds and differences.
/// Rows and costs are multiplied by powers of ten. Missing bounds come from the rows, or from the
/// cost of a first solution. Declines if one stays missing, or if a number is too long to keep.
///
/// Law: a straight line. Solutions outside those bounds have no image, so none is embedded.
struct MixedProgramToIntegerProgram
    : Between<MixedProgram, IntegerProgram, "mixed-program-to-integer-program"> {
    Refusal refusal(const Source& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
