#include "reductio/io/internal/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/limits.hpp"

namespace reductio::internal {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t not_found = std::string_view::npos;
constexpr std::string_view utf8_mark = "\ufeff";
constexpr std::string_view remedy =
    "; save the file as UTF-8, or name its encoding with --encoding";

/// The length of the UTF-8 character of two or more bytes at the front, or 0 if there is none.
std::size_t wide_character(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    const std::size_t length = lead >= 0xf0 ? 4 : (lead >= 0xe0 ? 3 : 2);
    if (lead < 0xc2 || lead > 0xf4 || text.size() < length) return 0;
    std::uint32_t code = lead & (0x7fU >> length);
    for (const char c : text.substr(1, length - 1)) {
        if ((c & 0xc0) != 0x80) return 0;
        code = (code << 6) | (c & 0x3f);
    }
    constexpr std::array<std::uint32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    const bool surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= least[length] && code <= 0x10ffff && !surrogate ? length : 0;
}

struct Survey {
    /// The first byte that is not UTF-8.
    std::size_t first_stray = not_found;
    bool has_wide_character = false;
    /// The most strays in a row. Western text has its accents one or two at a time.
    std::size_t longest_run = 0;
};

Survey survey(std::string_view text) {
    Survey found;
    unsigned char bits = 0;
    for (const char c : text) bits |= static_cast<unsigned char>(c);
    if (bits < 0x80) return found;
    std::size_t run = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (is_ascii(text[at])) {
            run = 0;
        } else if (const std::size_t length = wide_character(text.substr(at))) {
            found.has_wide_character = true;
            at += length - 1;
        } else {
            found.first_stray = std::min(found.first_stray, at);
            found.longest_run = std::max(found.longest_run, ++run);
        }
    }
    return found;
}

/// The encoding that a byte-order mark shows, or else the zero bytes of ASCII in UTF-16.
std::string marked_encoding(std::string_view bytes) {
    if (bytes.starts_with(utf8_mark)) return "UTF-8";
    if (bytes.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
    if (bytes.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
    if (bytes.starts_with("\xff\xfe")) return "UTF-16LE";
    if (bytes.starts_with("\xfe\xff")) return "UTF-16BE";
    const std::string_view start = bytes.substr(0, 1024);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < start.size(); ++at) zeros[at % 2] += start[at] == '\0' ? 1 : 0;
    if (zeros[0] == 0 && 4 * zeros[1] > start.size()) return "UTF-16LE";
    if (zeros[1] == 0 && 4 * zeros[0] > start.size()) return "UTF-16BE";
    return {};
}

std::string converted(std::string bytes, const std::string& encoding, const std::string& name) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw InvalidArgument{"there is no encoding " + quote(encoding) + "; iconv -l lists them"};
    }
    const std::unique_ptr<void, decltype(&iconv_close)> guard{converter, iconv_close};
    std::string text;
    std::vector<char> block(std::size_t{1} << 16);
    char* in = bytes.data();
    std::size_t left = bytes.size();
    for (bool flushed = false; !flushed;) {
        char* out = block.data();
        std::size_t room = block.size();
        // Some encodings hold a letter back in case an accent follows.
        flushed = left == 0;
        const bool stuck =
            iconv(converter, flushed ? nullptr : &in, &left, &out, &room) == not_found &&
            errno != E2BIG;
        if (text.size() + block.size() - room > most_bytes) refuse_size(name);
        text.append(block.data(), out);
        if (stuck) {
            throw InputError{name, line_at(text, text.size()),
                             "the text is not valid " + encoding + std::string{remedy}};
        }
    }
    return text;
}

void refuse_nul(std::string_view text, const std::string& name) {
    if (const std::size_t at = text.find('\0'); at != not_found) {
        throw InputError{name, line_at(text, at),
                         "there is a NUL byte, so this is a binary file and not text; export the "
                         "data as CSV"};
    }
}

void unify_line_ends(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == not_found) return;
    for (std::size_t at = kept; at < text.size(); ++at) {
        if (text[at] != '\r') {
            text[kept++] = text[at];
        } else if (text[at + 1] != '\n') {
            text[kept++] = '\n';
        }
    }
    text.resize(kept);
}

}  // namespace

std::string as_cell(std::string name) {
    unify_line_ends(name);
    return composed(std::string{trimmed(name)});
}

bool is_utf8(std::string_view text) { return survey(text).first_stray == not_found; }

std::size_t line_at(std::string_view text, std::size_t offset) {
    std::size_t line = 1;
    for (std::size_t at = 0; at < std::min(offset, text.size()); ++at) {
        if (text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n")) ++line;
    }
    return line;
}

Decoded decode(std::string bytes, const std::string& encoding, const std::string& name) {
    std::string known = marked_encoding(bytes);
    if (known.empty()) known = encoding;
    Decoded result;
    if (!known.empty() && folded(known) != "utf8") bytes = converted(std::move(bytes), known, name);
    refuse_nul(bytes, name);
    if (const Survey found = survey(bytes); found.first_stray != not_found) {
        if (!known.empty() || found.has_wide_character || found.longest_run > 3) {
            throw InputError{
                name, line_at(bytes, found.first_stray),
                "the text is not UTF-8, nor plainly Windows-1252" + std::string{remedy}};
        }
        bytes = converted(std::move(bytes), "WINDOWS-1252", name);
        result.guessed = true;
    }
    if (bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
    // DOS ends a text file with Ctrl-Z.
    if (bytes.ends_with('\x1a')) bytes.pop_back();
    unify_line_ends(bytes);
    result.text = std::move(bytes);
    return result;
}

}  // namespace reductio::internal
