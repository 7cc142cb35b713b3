#pragma once

#include "reductio/integer_program/integer_program.hpp"
#include "reductio/io/internal/output.hpp"

/// Programs for outside solvers. Variables are x1, x2, ... and constraints c1, c2, ..., so no name
/// from a user's file can be taken for syntax.
namespace reductio::internal {

/// The LP format of CPLEX.
void write_lp(Output& out, const IntegerProgram& program);

/// Fields stand in the columns of fixed MPS while they fit, and always apart, as in free MPS.
void write_mps(Output& out, const IntegerProgram& program);

}  // namespace reductio::internal
