#pragma once

#include "reductio/integer_program/integer_program.hpp"
#include "reductio/io/reading.hpp"

/// Programs for outside solvers. Variables are x1, x2, ... and constraints c1, c2, ..., so no name
/// from a user's file can be taken for syntax.
namespace reductio::internal {

using namespace reading;

/// The LP format of CPLEX.
void write_lp(Output& out, const IntegerProgram& program);

/// Whether every name and number fits its field.
[[nodiscard]] bool fits_fixed_mps(const IntegerProgram& program);

/// Fixed MPS if the program fits, which is valid free MPS as well. Otherwise free MPS, marked as
/// such and spaced so that a reader of fixed fields rejects it.
void write_mps(Output& out, const IntegerProgram& program);

}  // namespace reductio::internal
