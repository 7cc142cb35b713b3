#include "reductio/io/internal/cell_styles.hpp"

#include <array>
#include <charconv>
#include <chrono>
#include <cmath>
#include <map>
#include <memory>

#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {
namespace {

using Style = CellStyles::Style;
using StyleKind = Style::Kind;

constexpr Value day_in_ms = 86'400'000;

/// The formats that ECMA-376 numbers and a file need not spell out.
Style built_in(Value id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33)
        return {StyleKind::time};
    const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return {date ? StyleKind::date : StyleKind::number};
}

Style spelt_out(std::string_view code) {
    if (code.size() <= 30 && code.find_first_not_of('0') == std::string_view::npos) {
        return {StyleKind::number, code.size()};
    }
    // Literal text and what is in brackets, but for elapsed time, say nothing of the kind.
    std::string letters;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        const char c = code[at];
        if (c == '\\' || c == '_' || c == '*') {
            ++at;
        } else if (c == '"' || c == '[') {
            const std::size_t end = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
            const std::string inside = lower_case(code.substr(at + 1, end - at - 1));
            if (c == '[' && is_one_of(inside, {"h", "hh", "m", "mm", "s", "ss"}))
                return {StyleKind::time};
            at = end;
        } else {
            letters += c;
        }
    }
    letters = lower_case(letters);
    // Days before the hours, with neither month nor year, are those of a duration.
    const std::string_view calendar = std::string_view{letters}.substr(0, letters.find('h'));
    const bool lasts =
        calendar.size() < letters.size() && calendar.find("ddd") == std::string::npos &&
        calendar.find('m') == std::string::npos && letters.find('y') == std::string::npos &&
        letters.rfind('d') < calendar.size();
    if (lasts) return {StyleKind::time};
    if (letters.find_first_of("yd") != std::string::npos && letters != "standard")
        return {StyleKind::date};
    return {letters.find(':') != std::string::npos &&
                    letters.find_first_of("hs") != std::string::npos
                ? StyleKind::time
                : StyleKind::number};
}

std::string filled(Value number, std::size_t digits) {
    const std::string text = std::to_string(number);
    return std::string(digits - std::min(digits, text.size()), '0') + text;
}

std::string time_text(Value ms) {
    return std::to_string(ms / 3'600'000) + ':' + filled(ms / 60'000 % 60, 2) + ':' +
           filled(ms / 1000 % 60, 2) + (ms % 1000 == 0 ? "" : '.' + filled(ms % 1000, 3));
}

std::string date_text(Value ms, bool from_1904) {
    using namespace std::chrono;
    const sys_days epoch{from_1904 ? 1904y / 1 / 1 : 1899y / 12 / 30};
    const year_month_day date{epoch + days{ms / day_in_ms}};
    return filled(static_cast<int>(date.year()), 4) + '-' +
           filled(static_cast<unsigned>(date.month()), 2) + '-' +
           filled(static_cast<unsigned>(date.day()), 2) +
           (ms % day_in_ms == 0 ? "" : ' ' + time_text(ms % day_in_ms));
}

}  // namespace

CellStyles::CellStyles(Package& package, const std::string& part, bool counts_from_1904)
    : counts_from_1904_{counts_from_1904} {
    std::map<Value, Style> own;
    bool in_cell_styles = false;
    package.read(
        part,
        [&](std::string_view element, XmlAttributes attributes) {
            const Value id = parse_short_integer(attributes["numFmtId"]).value_or(0);
            in_cell_styles |= element == "cellXfs";
            if (element == "numFmt") own[id] = spelt_out(attributes["formatCode"]);
            if (element == "xf" && in_cell_styles) {
                styles_.push_back(own.contains(id) ? own[id] : built_in(id));
            }
        },
        [&](std::string_view element, std::string_view /*text*/) {
            if (element == "cellXfs") in_cell_styles = false;
        });
}

std::string CellStyles::text(std::string_view stored, std::size_t style) const {
    const auto [kind, digits] = style < styles_.size() ? styles_[style] : Style{};
    double number = 0;
    const char* const begin = std::to_address(stored.begin());
    const char* const end = begin + stored.size();
    const auto parsed = std::from_chars(begin, end, number);
    if (parsed.ec != std::errc{} || parsed.ptr != end) return std::string{stored};
    constexpr double days_to_year_9999 = 2'958'466;
    if (kind != StyleKind::number && number >= 0 && number < days_to_year_9999) {
        const Value ms = std::llround(number * day_in_ms);
        return kind == StyleKind::time ? time_text(ms) : date_text(ms, counts_from_1904_);
    }
    if (const auto whole = parse_short_integer(stored))
        return filled(*whole, *whole < 0 ? 0 : digits);
    if (number == std::floor(number) && number >= 0 && number < 0x1p53) {
        return filled(static_cast<Value>(number), digits);
    }
    // A spreadsheet shows and computes 15 digits, and stores 1.1 as 1.1000000000000001.
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number,
                                       std::chars_format::general, 15)
                             .ptr};
}

}  // namespace reductio::internal
