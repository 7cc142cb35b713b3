#pragma once

#include <optional>
#include <string_view>

#include "reductio/io/reading/columns.hpp"

namespace reductio::internal {

/// The ranks below this are those of a role's own noun.
inline constexpr int ranks_of_noun = 4;

/// How well a cell heads a role, from 0 for the very noun, or nothing if it does not.
std::optional<int> rank_of_heading(std::string_view cell, const reading::Role& role);

}  // namespace reductio::internal
