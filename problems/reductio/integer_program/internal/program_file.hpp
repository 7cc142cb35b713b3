#pragma once

#include <string_view>

#include "reductio/integer_program/mixed_program.hpp"
#include "reductio/io/reading.hpp"

namespace reductio::internal {

using namespace reading;

/// Writes a program for outside solvers, with the document's names, sense, units and constant.
///
/// "lp" is the format of CPLEX. "mps" is fixed if every name and number fits, which is valid free
/// MPS as well. Otherwise it is free, marked as such and spaced so that a reader of fixed fields
/// rejects it. A name that could be taken for syntax gives way to its place, as in x1 and c1.
void write_program(Output& out, const Document<IntegerProgram>& document, std::string_view format);
void write_program(Output& out, const Document<MixedProgram>& document, std::string_view format);

}  // namespace reductio::internal
