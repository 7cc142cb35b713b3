#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// Merges conflicts between binaries into cliques, which have a far tighter relaxation.
///
/// Two literals conflict if one constraint rules out that both are true. A constraint that says
/// just "at most one of these" grows by literals that conflict with all of its own, and then
/// replaces the constraints of that kind within it. Greedy, and within a constant times the size of
/// the program. `Mip` does this by itself; the step is for other solvers.
///
/// Law: the solutions and their costs stay the same.
struct IntegerProgramMergeCliques
    : Between<IntegerProgram, IntegerProgram, "integer-program-merge-cliques"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
    static Source generate(Generator& generator);
};

}  // namespace reductio
