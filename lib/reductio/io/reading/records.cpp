#include "reductio/io/reading/records.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/frames.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {
namespace {

constexpr std::size_t none = std::string_view::npos;
constexpr std::string_view usual_separators = "\t;,";

/// The separator that Excel's `sep=;` on the first line declares, or 0.
char declared_separator(std::string_view text) {
    if (text.starts_with('"')) text.remove_prefix(1);
    if (text.size() < 5 || lower_case(text.substr(0, 4)) != "sep=") return 0;
    const char separator = text[4];
    const std::string_view rest = text.substr(5, text.find('\n', 5) - 5);
    const bool alone = rest.find_first_not_of(std::string{" \t\";,"} + separator) == none;
    return alone && is_ascii(separator) && separator != '\n' && separator != '"' ? separator : '\0';
}

/// Such as `#tea`, which may be a name or a comment.
bool is_marked(std::string_view line) {
    return line.size() > 1 && (line[0] == '#' || line[0] == '%') && is_letter(line[1]);
}

using Seen = std::array<bool, usual_separators.size()>;

Seen separators_in(std::string_view text, const Seen& sought) {
    Seen seen{};
    for (std::size_t i = 0; i < seen.size(); ++i) {
        seen[i] = sought[i] && text.find(usual_separators[i]) != none;
    }
    return seen;
}

/// `in_quotes` carries an open cell from line to line.
Seen separators_outside_quotes(std::string_view line, bool& in_quotes) {
    Seen seen{};
    char before = ' ';
    for (const char c : line) {
        if (c == '"') {
            // An inch mark within a cell opens nothing.
            in_quotes = !in_quotes && std::string_view{" \t;,\""}.find(before) != none;
        } else if (!in_quotes) {
            for (std::size_t i = 0; i < seen.size(); ++i) seen[i] |= c == usual_separators[i];
        }
        before = c;
    }
    return seen;
}

/// For each of `usual_separators`, the number of lines that have it outside quotes. One that has no
/// rival in the file is counted only once.
std::array<std::size_t, 3> count_lines_with(const Input& input) {
    const std::string_view text = input.text();
    const Seen present = separators_in(text, {true, true, true});
    const auto rivals = std::ranges::count(present, true);
    std::array<std::size_t, 3> lines{};
    bool in_quotes = false;
    for (std::size_t offset = 0, number = 1; rivals > 0 && offset < text.size(); ++number) {
        std::string_view line = input.line_from(offset, number);
        offset += line.size() + 1;
        line = trimmed(line);
        if (!in_quotes && is_comment(line)) continue;
        const Seen seen = in_quotes || line.find('"') != none
                              ? separators_outside_quotes(line, in_quotes)
                              : separators_in(line, present);
        for (std::size_t i = 0; i < seen.size(); ++i) lines[i] += seen[i] ? 1 : 0;
        if (rivals == 1 && seen == present) break;
    }
    return lines;
}

}  // namespace

std::vector<char> separators(const Input& input) {
    if (const char stated = input.separator()) return {stated};
    if (const char declared = declared_separator(input.text())) return {declared};
    if (internal::has_bars(input.text())) return {'|'};
    auto lines = count_lines_with(input);
    std::vector<char> found;
    while (std::ranges::max(lines) > 0) {
        const auto most = std::ranges::max_element(lines) - lines.begin();
        found.push_back(usual_separators[most]);
        lines[most] = 0;
    }
    if (found.empty()) found.push_back(' ');
    return found;
}

bool is_comment(std::string_view line) {
    if (line.empty()) return false;
    // SPMF puts a dictionary of its items above the baskets.
    if (line.front() == '@') return line.starts_with("@ITEM=") || line.starts_with("@CONVERTED_");
    const char mark = line.front();
    if (mark != '#' && mark != '%' && !line.starts_with("//")) return false;
    const std::size_t after = line.find_first_not_of(mark);
    return after == none || is_blank(line[after]) || line.substr(after).starts_with("--") ||
           line.substr(after).starts_with("==");
}

std::size_t end_of_nested(std::string_view text, char separator) {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (depth == 0 && (c == separator || (c == '\t' && separator == ' '))) return at;
        if (c == '(' || c == '[' || c == '{') ++depth;
        if ((c == ')' || c == ']' || c == '}') && depth > 0) --depth;
        // The apostrophe in O'Brien opens nothing.
        const bool opens = (c == '\'' || c == '"') &&
                           (at == 0 || std::string_view{" ([{:,"}.find(text[at - 1]) != none);
        if (const std::size_t close = opens ? text.find(c, at + 1) : none; close != none)
            at = close;
    }
    return text.size();
}

Records::Records(const Input& input, char separator)
    : input_{&input}, separator_{separator}, comments_{input.choice("comments", {"skip", "read"})} {
    if (declared_separator(input.text()) == 0) return;
    offset_ = input.line_from(0, ++last_line_).size() + 1;
}

Records Records::ahead() const {
    Records copy = *this;
    copy.cells_.clear();
    return copy;
}

/// Most rows are plain ASCII without quotes or spaces at a cell's ends, and need only one pass.
bool Records::split_plain(std::string_view line) {
    if (keeps_brackets_ || separator_ == '|' || line.size() >= input_->limits().items) return false;
    const auto add = [&](const char* from, const char* to) {
        if (from == to ? separator_ == ' ' : *from == ' ' || to[-1] == ' ') return false;
        cells_.emplace_back(from, to - from);
        return true;
    };
    const char* cell = line.data();
    for (const char& c : line) {
        const bool plain = c == separator_ ? add(std::exchange(cell, &c + 1), &c)
                                           : is_ascii(c) && c >= ' ' && c != '"';
        if (!plain) return false;
    }
    return add(cell, line.data() + line.size());
}

bool Records::separates(char c) const {
    return c == separator_ || (separator_ == ' ' && c == '\t');
}

bool Records::next(bool comments) {
    cells_.clear();
    if (!unescaped_.empty()) unescaped_.clear();
    while (cells_.empty() && offset_ < input_->text().size()) {
        line_ = ++last_line_;
        const std::string_view whole = input_->line_from(offset_, line_);
        offset_ += whole.size() + 1;
        if (const std::string_view content = trimmed(whole); internal::is_frame(content)) {
            if (first_frame_ == 0) first_frame_ = line_;
        } else if (!skips_as_comment(content)) {
            split_row(whole, content);
            rows_ += content.empty() ? 0 : 1;
            if (is_marked(content) && marked_rows_++ == 0) first_marked_ = line_;
        } else if (comments) {
            split(content.substr(std::min(content.find(' '), content.size())), false);
        } else if (rows_ > 0 && doubtful_comment_ == 0 && separator_ != ' ' &&
                   std::cmp_greater_equal(std::ranges::count(content, separator_) + 1,
                                          std::max<std::size_t>(width_, 2))) {
            doubtful_comment_ = line_;
        }
        while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
    }
    return !cells_.empty();
}

bool Records::skips_as_comment(std::string_view line) const {
    return comments_.empty() ? is_comment(line)
                             : comments_ == "skip" && (is_comment(line) || is_marked(line));
}

void Records::follow_header(std::size_t width) {
    width_ = width;
    rows_ = 1;
    marked_rows_ = 0;
    doubtful_comment_ = 0;
}

void Records::expect_no_doubt() const {
    if (first_frame_ != 0) input_->skip(first_frame_, "the rules and footers around the table");
    // Where most rows start so, the marks belong to the names.
    const bool odd_marks = marked_rows_ > 0 && 2 * marked_rows_ < rows_;
    if (!comments_.empty() || (doubtful_comment_ == 0 && !odd_marks)) return;
    input_->fail(odd_marks ? first_marked_ : doubtful_comment_,
                 "this line may be a comment or data; give --comments skip or --comments read");
}

void Records::split_row(std::string_view whole, std::string_view content) {
    if (split_plain(whole)) return;
    cells_.clear();
    if (keeps_brackets_ && content.starts_with('(') &&
        end_of_nested(content.substr(1), ')') + 2 == content.size()) {
        split(content.substr(1, content.size() - 2), false);
        return;
    }
    split(whole, true);
    if (separator_ != '|' || cells_.size() < 2) return;
    if (!boxed_)
        boxed_ = content.starts_with('|') && content.ends_with('|') &&
                 internal::has_bars(input_->text());
    if (*boxed_ && cells_.front().empty()) cells_.erase(cells_.begin());
}

std::size_t Records::end_of_cell(std::string_view rest) const {
    if (keeps_brackets_) return end_of_nested(rest, separator_);
    std::size_t end = 0;
    if (separator_ == ' ') {
        while (end < rest.size() && !separates(rest[end]) &&
               (is_ascii(rest[end]) || space_at_front(rest.substr(end)) == 0)) {
            ++end;
        }
    } else {
        while (end < rest.size() && rest[end] != separator_) ++end;
    }
    return end;
}

void Records::split(std::string_view rest, bool may_quote) {
    while (true) {
        while (!rest.empty() && (rest.front() != separator_ || separator_ == ' ')) {
            const std::size_t space = space_at_front(rest);
            if (space == 0) break;
            rest.remove_prefix(space);
        }
        if (!may_quote || !rest.starts_with('"') || !take_quoted(rest)) {
            const std::size_t end = end_of_cell(rest);
            cells_.push_back(trimmed(rest.substr(0, end)));
            rest.remove_prefix(end);
        }
        input_->check_limit(line_, cells_.size(), input_->limits().items, "cell");
        if (rest.empty()) return;
        if (separator_ != ' ') rest.remove_prefix(1);
    }
}

/// Takes a quoted cell and leaves `rest` at the separator after it, on whichever line that is.
/// False for a cell such as `"big" bolt`, whose quotes are part of the name.
bool Records::take_quoted(std::string_view& rest) {
    const std::string_view text = input_->text();
    const std::size_t start = static_cast<std::size_t>(rest.data() - text.data()) + 1;
    std::size_t close = text.find('"', start);
    bool doubled = false;
    for (; close != none && text.substr(close, 2) == "\"\""; doubled = true) {
        close = text.find('"', close + 2);
    }
    std::size_t after = close == none ? text.size() : close + 1;
    while (after < text.size() && text[after] == ' ' && separator_ != ' ') ++after;
    const bool closed =
        close != none && (after == text.size() || text[after] == '\n' || separates(text[after]) ||
                          (text[after] == '\t' && text.substr(after + 1, 1) == "\n"));
    const bool same_line = close < offset_;
    if (!closed && same_line) return false;
    if (!closed) input_->fail(last_line_, "a quote opens a cell and is never closed");

    std::string_view cell = text.substr(start, close - start);
    if (same_line) {
        rest.remove_prefix(after - start + 1);
    } else {
        last_line_ += std::ranges::count(cell, '\n');
        rest = input_->line_from(after, last_line_);
        offset_ = after + rest.size() + 1;
    }
    // A sheet's text has \r for a line break within a cell, so that rows keep their numbers.
    if (doubled || cell.find('\r') != none) {
        std::string& plain = unescaped_.emplace_back();
        for (std::size_t i = 0; i < cell.size(); i += cell[i] == '"' ? 2 : 1)
            plain += cell[i] == '\r' ? '\n' : cell[i];
        cell = plain;
    }
    cells_.push_back(trimmed(cell));
    return true;
}

}  // namespace reductio::reading
