#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace reductio::cli {

/// Builds JSON text in one pass. A document tree would hold every number as a `double`, which
/// cannot carry an exact decimal or a 61-bit total.
class JsonWriter {
public:
    /// Opens the outer object and writes the format version.
    JsonWriter();

    /// Names the next value.
    JsonWriter& key(std::string_view name);

    /// `text` must be UTF-8.
    JsonWriter& string(std::string_view text);
    JsonWriter& strings(const std::vector<std::string>& texts);
    /// A number that is already written out.
    JsonWriter& number(std::string_view digits);
    JsonWriter& boolean(bool truth);
    JsonWriter& null();

    JsonWriter& begin_object();
    JsonWriter& begin_array();
    JsonWriter& end();

    /// Closes the outer object and hands over the text.
    [[nodiscard]] std::string finish();

private:
    JsonWriter& token(std::string_view text);

    std::string text_;
    /// The closing bracket of each open container.
    std::string open_;
    bool after_value_ = false;
};

}  // namespace reductio::cli
