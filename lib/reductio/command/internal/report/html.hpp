#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/value.hpp"

namespace reductio::cli {

/// Markup. Text becomes markup only by being escaped, so a name in a file cannot add an element.
class Html {
public:
    Html() = default;
    Html(std::string_view text);
    Html(const std::string& text) : Html{std::string_view{text}} {}
    Html(const char* text) : Html{std::string_view{text}} {}

    /// For text that this program wrote.
    [[nodiscard]] static Html trusted(std::string markup);

    Html& operator+=(const Html& more);
    friend Html operator+(Html first, const Html& second) { return first += second; }

    [[nodiscard]] const std::string& markup() const noexcept { return markup_; }

private:
    std::string markup_;
};

/// `opening` is a tag's name and attributes, such as `td class='n'`. It is not escaped.
[[nodiscard]] Html element(std::string_view opening, const Html& content = {});

/// A document that may load nothing, in the report's style and any further.
[[nodiscard]] std::string whole_page(const std::string& title, const Html& body,
                                     std::string_view more_style = {});

/// A heading, a sentence that explains what follows, and the content.
[[nodiscard]] Html section(const Html& heading, const Html& explanation, const Html& content);

struct Column {
    std::string heading;
    /// The class of its cells: "number", "name", "wide" or none.
    std::string_view style{};
};

[[nodiscard]] Html table(const std::vector<Column>& columns,
                         const std::vector<std::vector<Html>>& rows);

[[nodiscard]] std::string capitalised(std::string_view words);

/// Such as "1,200 jobs".
[[nodiscard]] std::string count_of(std::size_t count, std::string_view noun);

/// The class that colours a choice, counted from 0.
[[nodiscard]] std::string colour_of(Value choice);

/// A name from a file, printable and cut short if it is long.
[[nodiscard]] std::string name_text(std::string name);

/// Groups the digits of each whole number in `text` in threes: "1234.5 (2%)" is "1,234.5 (2%)".
[[nodiscard]] std::string grouped(std::string_view text);

}  // namespace reductio::cli
