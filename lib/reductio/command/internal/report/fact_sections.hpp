#pragma once

#include "reductio/command/internal/report/html.hpp"
#include "reductio/files.hpp"
#include "reductio/io/facts.hpp"

// The sections that a problem's `Facts` become.

namespace reductio::cli {

/// Charts and plain tables, which stand two abreast.
[[nodiscard]] Html small_sections(const AnyDocument& document, const Facts& facts);

/// The tables with bars.
[[nodiscard]] Html wide_sections(const AnyDocument& document, const Facts& facts);

}  // namespace reductio::cli
