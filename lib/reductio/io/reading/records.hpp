#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {

/// What may separate the cells of a file, likeliest first: the choice of the options or of a `sep=`
/// line, or the bar of a framed table; or else those of tab, semicolon and comma that occur outside
/// quotes and comments, by the number of lines that have them; or else a space, which stands for
/// any run of blanks.
std::vector<char> separators(const Input& input);

/// Whether a line starts with `#`, `%` or `//` and a blank. "#1001" is a name.
bool is_comment(std::string_view line);

/// The first `separator` that is outside the brackets and strings of a Python expression, or the
/// end. A space stands for a tab too.
std::size_t end_of_nested(std::string_view text, char separator);

/// A cursor over the rows of delimited text, quoted as in RFC 4180. It skips comments, frames and
/// rows without content. Cells are trimmed, and valid until the next row.
class Records {
public:
    Records(const Input& input, char separator);

    /// A cursor that goes on from this row, without its cells.
    [[nodiscard]] Records ahead() const;

    /// From here on a separator within brackets splits nothing, as in the rows that Python prints,
    /// and a row that is all in parentheses loses them.
    void keep_brackets() { keeps_brackets_ = true; }
    [[nodiscard]] bool has_brackets() const noexcept { return keeps_brackets_; }

    /// False at the end of the file. With `comments`, their text after the mark makes rows too.
    bool next(bool comments = false);

    /// Without the empty cells at the end.
    [[nodiscard]] const std::vector<std::string_view>& cells() const noexcept { return cells_; }
    /// Empty beyond the last cell.
    [[nodiscard]] std::string_view operator[](std::size_t column) const {
        return column < cells_.size() ? cells_[column] : std::string_view{};
    }
    [[nodiscard]] std::size_t size() const noexcept { return cells_.size(); }
    /// The line on which the row starts.
    [[nodiscard]] std::size_t line() const noexcept { return line_; }
    [[nodiscard]] char separator() const noexcept { return separator_; }
    [[nodiscard]] const Input& input() const noexcept { return *input_; }

    /// Whether no more than a few short lines are left.
    [[nodiscard]] bool is_near_end() const noexcept {
        return offset_ + 4096 > input_->text().size();
    }

    /// Says that the rows so far end in a header of this many cells.
    void follow_header(std::size_t width);

    /// Fails if a line so far may be a comment as well as a row, unless `--comments` settles it.
    void expect_no_doubt() const;

    [[noreturn]] void fail(const std::string& cause) const { input_->fail(line_, cause); }

private:
    [[nodiscard]] bool separates(char c) const;
    [[nodiscard]] std::size_t end_of_cell(std::string_view rest) const;
    [[nodiscard]] bool skips_as_comment(std::string_view line) const;
    void split_row(std::string_view whole, std::string_view content);
    bool split_plain(std::string_view line);
    void split(std::string_view rest, bool may_quote);
    bool take_quoted(std::string_view& rest);

    const Input* input_;
    char separator_;
    std::size_t offset_ = 0;
    std::size_t line_ = 0;
    std::size_t last_line_ = 0;

    bool keeps_brackets_ = false;
    /// Whether rows have a bar at each end. The first row that has a bar tells.
    std::optional<bool> boxed_;
    std::size_t first_frame_ = 0;
    std::string_view comments_;
    std::size_t width_ = 1;
    std::size_t doubtful_comment_ = 0;
    /// The rows, those of them that start like `#tea`, and the line of the first such.
    std::size_t rows_ = 0;
    std::size_t marked_rows_ = 0;
    std::size_t first_marked_ = 0;
    std::vector<std::string_view> cells_;
    /// The cells that had doubled quotes, which cannot point into the file.
    std::deque<std::string> unescaped_;
};

}  // namespace reductio::reading
