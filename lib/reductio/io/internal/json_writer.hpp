#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/value.hpp"

namespace reductio::internal {

/// The version of the JSON that this release writes, and the newest that it reads. It is raised
/// only if a field is removed or changes its meaning.
inline constexpr Value format_version = 1;

/// The shortest text that reads back as this number.
std::string real_text(double number);

/// Builds JSON text in one pass. A document tree would hold every number as a `double`, which
/// cannot carry an exact decimal or a 61-bit total.
class JsonWriter {
public:
    /// Opens the outer object and writes the format version. Text for a `stream` is not held.
    explicit JsonWriter(std::ostream* stream = nullptr);

    /// Names the next value.
    JsonWriter& key(std::string_view name);

    /// `text` must be UTF-8.
    JsonWriter& string(std::string_view text);
    JsonWriter& strings(const std::vector<std::string>& texts);
    /// A number that is already written out.
    JsonWriter& number(std::string_view digits);
    JsonWriter& integer(Value number);
    /// Throws `InvalidArgument` unless it is finite.
    JsonWriter& real(double number);
    JsonWriter& boolean(bool truth);
    JsonWriter& null();

    JsonWriter& begin_object();
    JsonWriter& begin_array();
    /// An array on a line of its own.
    JsonWriter& begin_row();
    JsonWriter& end();

    /// Closes the outer object and hands over the text.
    [[nodiscard]] std::string finish();
    /// The same for a stream.
    void close();

private:
    JsonWriter& token(std::string_view text);

    std::ostream* stream_;
    std::string text_;
    /// The closing bracket of each open container.
    std::string open_;
    bool after_value_ = false;
};

}  // namespace reductio::internal
