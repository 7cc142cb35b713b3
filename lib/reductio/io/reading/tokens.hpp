#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {

/// A cursor over a format of words with blanks between them. A copy looks ahead.
class Tokens {
public:
    /// A line that starts with one of `comment_marks` is skipped.
    Tokens(const Input& input, std::string_view comment_marks)
        : input_{&input}, comment_marks_{comment_marks}, mark_{input.decimal_mark()} {}

    /// Moves to the next line that has words, or with `or_empty` to the next that is no comment.
    /// False at the end of the file.
    bool next_line(bool or_empty = false);

    /// The next word of this line, or nothing at its end.
    std::string_view next() {
        std::size_t end = 0;
        while (end < rest_.size() && space_at_front(rest_.substr(end)) == 0) ++end;
        const std::string_view word = rest_.substr(0, end);
        rest_ = trimmed(rest_.substr(end));
        return word;
    }

    /// What is left of this line, trimmed.
    [[nodiscard]] std::string_view rest() const noexcept { return rest_; }
    [[nodiscard]] std::size_t line() const noexcept { return line_; }
    [[nodiscard]] const Limits& limits() const noexcept { return input_->limits(); }

    // Each takes the next word of this line, and fails with `noun` in the message.
    std::size_t count(std::string_view noun, std::size_t limit) {
        return expect_count(*input_, line_, noun, next(), limit);
    }
    int index(std::string_view noun, std::size_t count) {
        return expect_index(*input_, line_, noun, next(), count);
    }
    Decimal number(std::string_view noun);
    /// A number of 0 or more.
    Decimal amount(std::string_view noun);

    /// Fails if this line goes on after `what`.
    void expect_end(std::string_view what) const;

    [[noreturn]] void fail(const std::string& cause) const { input_->fail(line_, cause); }

private:
    const Input* input_;
    std::string_view comment_marks_;
    char mark_;
    std::string_view rest_;
    std::size_t offset_ = 0;
    std::size_t line_ = 0;
};

}  // namespace reductio::reading
