#pragma once

#include <string_view>

#include "reductio/command/internal/report/html.hpp"
#include "reductio/command/internal/result.hpp"

namespace reductio::cli {

/// The headline figures, and what they mean in plain words.
[[nodiscard]] Html verdict_section(const AnyDocument& document, const Result& result,
                                   std::string_view value_name);

}  // namespace reductio::cli
