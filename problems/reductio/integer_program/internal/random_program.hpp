#pragma once

#include "reductio/integer_program/integer_program.hpp"

namespace reductio::internal {

/// A program small enough to enumerate, whose coefficients and costs are within `largest`.
IntegerProgram random_program(Generator& generator, Value largest);

}  // namespace reductio::internal
