#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/step.hpp"

namespace reductio::internal {

using reductio::count_text;

std::string join(const std::vector<std::string>& words, std::string_view separator);

/// The words "; did you mean 'x'?" for the known name nearest to a mistyped one, or nothing if none
/// is near. Ignores letter case.
std::string did_you_mean(std::string_view typed, const std::vector<std::string>& known);

}  // namespace reductio::internal
