#pragma once

#include <string_view>

#include "report/html.hpp"
#include "result.hpp"

namespace reductio::cli {

/// What the problem asks, in one sentence; empty for one that has no such sentence.
[[nodiscard]] std::string_view question_of(ProblemType problem);

/// The headline figures, and what they mean in plain words.
[[nodiscard]] Html verdict_section(const AnyDocument& document, const Result& result);

}  // namespace reductio::cli
