#pragma once

#include <optional>

#include "reductio/scheduling/internal/type_search.hpp"

namespace reductio::internal {

/// A lower bound for two machines that sees parity: the optimum if a machine could hold any whole
/// number of jobs of each type, even a negative one. Its loads are then any point of the lattice
/// that the types span. `known` is the value of some schedule. Nothing if the search takes more
/// than `work` steps of about a nanosecond, is stopped, or meets numbers that are too large.
std::optional<Value> lattice_bound(const TypedJobs& jobs, Value known, double work,
                                   const Control& control);

}  // namespace reductio::internal
