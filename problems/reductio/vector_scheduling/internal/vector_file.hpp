#pragma once

#include "reductio/io/document.hpp"
#include "reductio/io/internal/input.hpp"
#include "reductio/io/internal/output.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio::internal {

/// VPSolver's format: the number of dimensions, their capacities, the number of item types, and for
/// each its amounts and its demand. With unequal capacities, loads are fractions of capacity.
Document<VectorScheduling> read_vbp(Input& input);

/// Whether the first four lines have the lengths that they would in that format.
bool fits_vbp(const Input& input);

/// Throws `InvalidArgument` if the dense vectors are past the limit on entries.
void write_vbp(Output& out, const VectorScheduling& instance);

/// A row for each job and a column for each dimension, with an optional header and column of names.
Document<VectorScheduling> read_vector_table(Input& input);

}  // namespace reductio::internal
