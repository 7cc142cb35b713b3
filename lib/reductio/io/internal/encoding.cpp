#include "reductio/io/internal/encoding.hpp"

#include <unicode/ucnv.h>
#include <unicode/ustring.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {
namespace {

std::string in_utf8(const std::string& bytes, const std::string& encoding,
                    const std::string& name) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer from{ucnv_open(encoding.c_str(), &status)};
    const icu::LocalUConverterPointer to{ucnv_open("UTF-8", &status)};
    ucnv_setToUCallBack(from.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
    if (U_FAILURE(status) != 0)
        throw InvalidArgument{"there is no encoding " + reading::quote(encoding)};

    std::string text;
    text.reserve(bytes.size());
    std::array<char, 1 << 14> block{};
    std::array<UChar, 1 << 10> pivot{};
    UChar* pivot_start = pivot.data();
    UChar* pivot_end = pivot.data();
    for (const char* in = bytes.data(); true; status = U_ZERO_ERROR) {
        char* out = block.data();
        ucnv_convertEx(to.getAlias(), from.getAlias(), &out, out + block.size(), &in,
                       bytes.data() + bytes.size(), pivot.data(), &pivot_start, &pivot_end,
                       pivot.data() + pivot.size(), 0, 1, &status);
        text.append(block.data(), out);
        if (text.size() > reading::most_bytes) refuse_size(name);
        if (U_SUCCESS(status) != 0) return text;
        if (status == U_BUFFER_OVERFLOW_ERROR) continue;
        throw InputError{name,
                         line_at(text, text.size()) + std::count(pivot_start, pivot_end, u'\n'),
                         "the text is not valid " + encoding +
                             "; save the file as UTF-8, or name the encoding of an instance and "
                             "its tables, such as --encoding "
                             "windows-1252 for Western Europe"};
    }
}

void unify_line_ends(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos) return;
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

std::string decode(const std::string& bytes, std::string_view encoding, const std::string& name) {
    UErrorCode status = U_ZERO_ERROR;
    const char* marked = ucnv_detectUnicodeSignature(
        bytes.data(), static_cast<std::int32_t>(bytes.size()), nullptr, &status);
    // The mark of UTF-7 is ordinary ASCII.
    if (bytes.starts_with('+')) marked = nullptr;
    std::string text = in_utf8(
        bytes, marked != nullptr ? marked : std::string{encoding.empty() ? "UTF-8" : encoding},
        name);
    if (const std::size_t at = text.find('\0'); at != std::string::npos) {
        throw InputError{name, line_at(text, at),
                         "there is a NUL byte, so this is a binary file; export the data as CSV, "
                         "or give --encoding utf-16le if that is what it is"};
    }
    // One flag serves all files of a call, and would garble those that do not need it.
    if (!encoding.empty() && text != bytes && bytes.find('\0') == std::string::npos &&
        !std::ranges::all_of(bytes, reading::is_ascii) && is_utf8(bytes) && marked == nullptr) {
        throw InputError{name, 0,
                         "this file is in UTF-8, and --encoding names " + std::string{encoding} +
                             "; save all files in one encoding"};
    }
    if (text.starts_with("\ufeff")) text.erase(0, 3);
    // DOS ends a text file with Ctrl-Z.
    if (text.ends_with('\x1a')) text.pop_back();
    unify_line_ends(text);
    return text;
}

std::string as_cell(std::string name) {
    unify_line_ends(name);
    return std::string{reading::trimmed(name)};
}

bool is_utf8(std::string_view text) {
    UErrorCode status = U_ZERO_ERROR;
    u_strFromUTF8(nullptr, 0, nullptr, text.data(), static_cast<std::int32_t>(text.size()),
                  &status);
    return status != U_INVALID_CHAR_FOUND;
}

std::size_t line_at(std::string_view text, std::size_t offset) {
    std::size_t line = 1;
    for (std::size_t at = 0; at < std::min(offset, text.size()); ++at) {
        if (text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n")) ++line;
    }
    return line;
}

}  // namespace reductio::internal
