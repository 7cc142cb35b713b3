#include "reductio/io/internal/frames.hpp"

#include <algorithm>

#include "reductio/io/reading/text.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t absent = std::string_view::npos;
constexpr std::size_t opening_bytes = 8192;

bool is_rule(std::string_view line) {
    const bool has_stroke = line.find("--") != absent || line.find("===") != absent ||
                            line.find("──") != absent || line.find("══") != absent;
    while (has_stroke && !line.empty()) {
        // The box characters are U+2500 to U+257F.
        const bool box = line.starts_with("\xe2\x94") || line.starts_with("\xe2\x95");
        if (!box && std::string_view{"-=+|:,; \t"}.find(line.front()) == absent) return false;
        line.remove_prefix(box ? std::min<std::size_t>(3, line.size()) : 1);
    }
    return has_stroke;
}

bool is_footer(std::string_view line) {
    const bool enclosed = line.starts_with('(') || line.starts_with('[');
    line.remove_prefix(enclosed ? 1 : 0);
    const std::size_t digits = std::ranges::find_if_not(line, is_digit) - line.begin();
    line.remove_prefix(digits);
    if (digits == 0 || !line.starts_with(" row")) return false;
    line.remove_prefix(4);
    if (line.starts_with("(s)")) line.remove_prefix(3);
    if (line.starts_with('s')) line.remove_prefix(1);
    if (enclosed)
        return line.starts_with(')') || line.starts_with(" affected") || line.starts_with(" x ");
    return line.starts_with(" in set") || line.starts_with(" selected");
}

}  // namespace

bool is_frame(std::string_view line) {
    if (line.size() < 3) return false;
    const char first = line.front();
    if (is_digit(first)) return !is_digit(line.back()) && is_footer(line);
    if (first == '(' || first == '[') return is_footer(line);
    if (first == 'C') return line.starts_with("Completion time: 2");
    return !is_letter(first) && is_rule(line);
}

bool has_bars(std::string_view text) {
    text = text.substr(0, opening_bytes);
    bool after_rule = false;
    bool after_bars = false;
    for (int lines = 0; !text.empty() && lines < 10; ++lines) {
        const std::size_t end = std::min(text.find('\n'), text.size() - 1);
        const std::string_view line = trimmed(text.substr(0, end + 1));
        text.remove_prefix(end + 1);
        const bool rule = is_rule(line);
        const bool bars = !rule && line.find('|') != absent;
        if ((rule && after_bars) || (bars && after_rule)) return true;
        after_rule = rule;
        after_bars = bars;
    }
    return false;
}

void straighten_bars(std::string& text) {
    constexpr std::string_view bar = "│";
    const std::string_view opening = std::string_view{text}.substr(0, opening_bytes);
    if (opening.find("──") == absent || opening.find(bar) == absent) return;
    std::size_t size = 0;
    for (std::size_t at = 0; at < text.size();) {
        const bool is_bar = text.compare(at, bar.size(), bar) == 0;
        text[size++] = is_bar ? '|' : text[at];
        at += is_bar ? bar.size() : 1;
    }
    text.resize(size);
}

}  // namespace reductio::internal
