#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace reductio::internal {

struct Decoded {
    /// Valid UTF-8 without a byte-order mark or a NUL. Lines end in '\n'.
    std::string text;
    /// Whether the file was taken for Windows-1252 only because it is not UTF-8.
    bool guessed = false;
};

/// A byte-order mark overrules `encoding`, which may be empty. `name` is for messages.
Decoded decode(std::string bytes, const std::string& encoding, const std::string& name);

/// A name as it reads after a trip through a cell of a text file.
std::string as_cell(std::string name);

bool is_utf8(std::string_view text);

/// The number of the line that holds the byte at `offset`, whatever ends the lines.
std::size_t line_at(std::string_view text, std::size_t offset);

}  // namespace reductio::internal
