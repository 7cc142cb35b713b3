#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

/// The layer under `Reader`, for formats that need more than its rows. All text is UTF-8.
namespace reductio::reading {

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

/// Without the single or double quotes around it.
std::string_view without_quotes(std::string_view cell);
/// `2.5` for `np.float64(2.5)` and `a` for `np.str_('a')`, as NumPy 2 prints them.
std::string_view without_numpy(std::string_view cell);

/// Whether the cell is such as `['tea', 'jam']` or `{7,8}`.
bool is_bracketed(std::string_view cell);
/// The names in a list, trimmed, and without its brackets and their quotes.
std::vector<std::string_view> split_list(std::string_view list, char separator);

/// With its ASCII letters in lower case.
std::string lower_case(std::string_view text);
/// Without letter case and width, in any script: Unicode's NFKC_Casefold.
std::string caseless(std::string_view text);
/// The same without spacing and ASCII punctuation.
std::string folded(std::string_view text);
/// In Unicode's NFC, and with plain spaces for no-break ones. Names that look the same then are.
std::string normalised(std::string text);

/// With an escape such as `\x1b` for each character that steers a terminal or turns text around.
std::string printable(std::string_view text);
/// In quotes for a message, shortened and printable.
std::string quote(std::string_view text);
/// The first few cells in quotes, with commas between them.
std::string list_cells(const std::vector<std::string>& cells);
/// A word of a command, in quotes if a shell needs them.
std::string shell_word(std::string_view word);

/// "edges", "vertices", "cities".
std::string plural(std::string_view noun);
/// "1 edge", "2 edges", "2 vertices".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace reductio::reading
