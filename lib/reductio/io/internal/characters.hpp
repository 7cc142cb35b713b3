#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace reductio::internal {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Whether there are digits and nothing else.
bool all_digits(std::string_view text);

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

/// The length of the no-break, thin, zero-width or ideographic space at that end, or 0.
std::size_t wide_space_at_front(std::string_view text);
std::size_t wide_space_at_back(std::string_view text);

/// The length of a space of any kind at the front of `text`, which must not be empty, or 0.
inline std::size_t space_at_front(std::string_view text) {
    if (is_ascii(text.front())) return is_blank(text.front()) ? 1 : 0;
    return wide_space_at_front(text);
}

/// Without the spaces of any kind at its ends.
inline std::string_view trimmed(std::string_view text) {
    while (!text.empty()) {
        const std::size_t space = space_at_front(text);
        if (space == 0) break;
        text.remove_prefix(space);
    }
    while (!text.empty()) {
        if (is_ascii(text.back()) && !is_blank(text.back())) break;
        const std::size_t space = is_ascii(text.back()) ? 1 : wide_space_at_back(text);
        if (space == 0) break;
        text.remove_suffix(space);
    }
    return text;
}

/// With its ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// What is left of a name when letter case, width, spacing and punctuation are set aside.
std::string folded(std::string_view name);

/// With each Latin or Cyrillic letter and a separate accent, as macOS stores them, made one
/// character, so that names which look the same are the same.
std::string composed(std::string text);

/// In quotes for a message: shortened, and without control characters.
std::string quote(std::string_view text);

/// "edges", "vertices", "cities".
std::string plural(std::string_view noun);

/// "1 edge", "2 edges", "2 vertices".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace reductio::internal
