#include "reductio/io/reading/text.hpp"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <new>

namespace reductio::reading {
namespace {

constexpr std::array<std::string_view, 6> wide_spaces{"\u00a0", "\u2009", "\u200b",
                                                      "\u202f", "\u3000", "\ufeff"};

bool all_ascii(std::string_view text) {
    unsigned char bits = 0;
    for (const char c : text) bits |= static_cast<unsigned char>(c);
    return bits < 0x80;
}

std::string in_normal_form(const icu::Normalizer2* (*form)(UErrorCode&), std::string_view text) {
    UErrorCode status = U_ZERO_ERROR;
    std::string result;
    icu::StringByteSink sink{&result, static_cast<std::int32_t>(text.size())};
    if (const icu::Normalizer2* normalizer = form(status)) {
        normalizer->normalizeUTF8(0, {text.data(), static_cast<std::int32_t>(text.size())}, sink,
                                  nullptr, status);
    }
    if (U_FAILURE(status) != 0) throw std::bad_alloc{};
    return result;
}

bool steers(UChar32 code) {
    return code < ' ' || (code >= 0x7f && code <= 0x9f) || (code >= 0x2028 && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xfffe || code == 0xffff;
}

}  // namespace

bool all_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_digit);
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    // This runs on every row, and the first letter mostly saves a call to compare the rest.
    return std::ranges::any_of(words, [&](std::string_view one) {
        return one.size() == word.size() && (one.empty() || (one[0] == word[0] && one == word));
    });
}

std::size_t wide_space_at_front(std::string_view text) {
    for (const auto space : wide_spaces) {
        if (text.starts_with(space)) return space.size();
    }
    return 0;
}

std::size_t wide_space_at_back(std::string_view text) {
    for (const auto space : wide_spaces) {
        if (text.ends_with(space)) return space.size();
    }
    return 0;
}

std::string_view without_quotes(std::string_view cell) {
    const bool quoted = cell.size() >= 2 && cell.front() == cell.back() &&
                        (cell.front() == '\'' || cell.front() == '"');
    return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

std::string_view without_numpy(std::string_view cell) {
    const std::size_t open = cell.starts_with("np.") ? cell.find('(') : std::string_view::npos;
    if (open == std::string_view::npos || !cell.ends_with(')')) return cell;
    return without_quotes(cell.substr(open + 1, cell.size() - open - 2));
}

bool is_bracketed(std::string_view cell) {
    return (cell.starts_with('[') && cell.find(']') == cell.size() - 1) ||
           (cell.starts_with('{') && cell.find('}') == cell.size() - 1);
}

std::vector<std::string_view> split_list(std::string_view list, char separator) {
    constexpr std::size_t none = std::string_view::npos;
    std::vector<std::string_view> pieces;
    const bool bracketed = is_bracketed(list);
    if (bracketed) list = list.substr(1, list.size() - 2);
    for (list = trimmed(list); !list.empty(); list = trimmed(list)) {
        const bool quoted = bracketed && (list.front() == '\'' || list.front() == '"');
        const std::size_t close = quoted ? list.find(list.front(), 1) : none;
        const std::size_t end =
            std::min(list.find(separator, close == none ? 0 : close), list.size());
        const std::string_view piece = trimmed(list.substr(0, end));
        if (!piece.empty()) pieces.push_back(bracketed ? without_quotes(piece) : piece);
        list.remove_prefix(std::min(end + 1, list.size()));
    }
    return pieces;
}

std::string lower_case(std::string_view text) {
    std::string result{text};
    for (char& c : result) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

std::string caseless(std::string_view text) {
    return all_ascii(text) ? lower_case(text)
                           : in_normal_form(icu::Normalizer2::getNFKCCasefoldInstance, text);
}

std::string folded(std::string_view text) {
    std::string result = caseless(text);
    std::erase_if(result, [](char c) { return is_ascii(c) && !is_letter(c) && !is_digit(c); });
    return result;
}

std::string normalised(std::string text) {
    if (all_ascii(text)) return text;
    text = in_normal_form(icu::Normalizer2::getNFCInstance, text);
    std::size_t size = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t space = rest.starts_with("\u00a0") ? 2 : rest.starts_with("\u202f") * 3;
        text[size++] = space > 0 ? ' ' : rest.front();
        rest.remove_prefix(std::max<std::size_t>(space, 1));
    }
    text.resize(size);
    return text;
}

std::string printable(std::string_view text) {
    std::string shown;
    const char* const bytes = text.data();
    for (std::ptrdiff_t at = 0; at < std::ssize(text);) {
        const std::ptrdiff_t start = at;
        UChar32 code = 0;
        U8_NEXT(bytes, at, std::ssize(text), code);  // NOLINT(bugprone-*): ICU's macro.
        if (steers(code)) {
            if (code < 0) code = static_cast<unsigned char>(text[start]);
            std::array<char, 12> escape{};
            std::snprintf(escape.data(), escape.size(), code < 0x100 ? "\\x%02x" : "\\u%04x", code);
            shown += escape.data();
        } else {
            shown += text.substr(start, at - start);
        }
    }
    return shown;
}

std::string quote(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length > 0 && length < text.size() && U8_IS_TRAIL(text[length])) --length;
    return "'" + printable(text.substr(0, length)) + (length < text.size() ? "...'" : "'");
}

std::string list_cells(const std::vector<std::string>& cells) {
    constexpr std::size_t most = 30;
    std::string text;
    for (std::size_t i = 0; i < cells.size() && i <= most; ++i)
        text += (i == 0 ? "" : ", ") + (i == most ? "..." : quote(cells[i]));
    return text;
}

std::string shell_word(std::string_view word) {
    if (word.find_first_of(" \t'\"\\$`&|;<>()[]{}*?#~!") == std::string_view::npos)
        return std::string{word};
    std::string quoted = "'";
    for (const char c : word) quoted += c == '\'' ? std::string{"'\\''"} : std::string{c};
    return quoted + "'";
}

std::string plural(std::string_view noun) {
    std::string text{noun};
    if (noun.ends_with("ex")) return text.replace(text.size() - 2, 2, "ices");
    if (noun.size() > 1 && noun.ends_with('y') &&
        std::string_view{"aeou"}.find(noun[noun.size() - 2]) == std::string_view::npos) {
        return text.replace(text.size() - 1, 1, "ies");
    }
    const bool hisses =
        noun.ends_with('s') || noun.ends_with('x') || noun.ends_with("ch") || noun.ends_with("sh");
    return text + (hisses ? "es" : "s");
}

std::string counted(std::size_t count, std::string_view noun) {
    return std::to_string(count) + " " + (count == 1 ? std::string{noun} : plural(noun));
}

}  // namespace reductio::reading
