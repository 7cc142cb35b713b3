#pragma once

#include "reductio/integer_program/integer_program.hpp"

namespace reductio::internal {

/// CBC prints eight digits of a value, so a makespan of 123456781 comes back as 123456780 and
/// breaks the constraints that it met. This moves each such value, within what rounds to it, as far
/// as its bounds and constraints need. A feasible solution is left alone. Linear in the program.
void restore_lost_digits(const IntegerProgram& program, IntegerProgram::Solution& values);

}  // namespace reductio::internal
