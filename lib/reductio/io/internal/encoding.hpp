#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace reductio::internal {

/// The text in UTF-8, without a byte-order mark or a NUL, and with '\n' between lines. The bytes
/// are in the encoding of their mark, or else `encoding`, or else UTF-8. `name` is for messages.
std::string decode(const std::string& bytes, std::string_view encoding, const std::string& name);

/// A name as it reads after a trip through a cell of a text file.
std::string as_cell(std::string name);

bool is_utf8(std::string_view text);

/// The number of the line that holds the byte at `offset`, whatever ends the lines.
std::size_t line_at(std::string_view text, std::size_t offset);

}  // namespace reductio::internal
