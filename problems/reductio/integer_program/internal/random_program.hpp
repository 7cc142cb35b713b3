#pragma once

#include "reductio/integer_program/integer_program.hpp"

namespace reductio::internal {

/// A program small enough to enumerate. One in four is nearly singular.
IntegerProgram random_program(Generator& generator);

}  // namespace reductio::internal
