#pragma once

#include <string_view>

#include "reductio/io/internal/gatherer.hpp"

namespace reductio::internal {

/// Gathers a table of names and choices among any other columns, or a bare list of either.
void gather_table(Input& input, const SolutionForm& form, Gatherer& gatherer);

}  // namespace reductio::internal
