#pragma once

#include "reductio/io/document.hpp"
#include "reductio/io/reading.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio::internal {

using namespace reading;

/// VPSolver's format: the number of dimensions, their capacities, the number of item types, and for
/// each its amounts and its demand. With unequal capacities, loads are fractions of capacity.
Document<VectorScheduling> read_vbp(Input& input);

/// Whether the first four lines have the lengths that they would in that format.
bool fits_vbp(const Input& input);

/// Throws `InvalidArgument` if the dense vectors are past the limit on entries.
void write_vbp(Output& out, const VectorScheduling& instance);

/// `Document::written_value` for `numbers` that were rounded, and otherwise nothing. Each job has
/// `dimensions` of them: one job after the other, or from its place in `starts`.
std::function<std::string(const AnySolution&)> written_peak(Numbers numbers, std::size_t dimensions,
                                                            std::vector<std::size_t> starts = {});

/// A row for each job and a column for each dimension, with an optional header and column of names.
Document<VectorScheduling> read_vector_table(Input& input);

}  // namespace reductio::internal
