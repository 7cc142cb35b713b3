#pragma once

#include <string_view>

#include "reductio/io/internal/gatherer.hpp"

namespace reductio::internal {

/// Spreadsheets evaluate a cell that starts with `=`, `+`, `-` or `@`, and an apostrophe in front
/// keeps it text. A name that starts with an apostrophe gets one too, so that it can come off
/// again.
bool needs_apostrophe(std::string_view name);

/// Gathers a table of names and choices among any other columns, or a bare list of either.
void gather_table(Input& input, const SolutionForm& form, Gatherer& gatherer);

}  // namespace reductio::internal
