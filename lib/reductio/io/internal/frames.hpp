#pragma once

#include <string>
#include <string_view>

// What database clients and Markdown draw around a table.

#include "reductio/io/reading/text.hpp"

namespace reductio::internal {

using namespace reading;

/// Whether a trimmed line is a rule such as `+----+---+`, or a footer such as `(21 rows)`.
bool is_frame(std::string_view line);

/// Whether the text opens with a rule beside a line that has bars between its cells.
bool has_bars(std::string_view text);

/// Turns the bars of a table that is drawn with box characters into `|`.
void straighten_bars(std::string& text);

}  // namespace reductio::internal
