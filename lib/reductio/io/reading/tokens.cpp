#include "reductio/io/reading/tokens.hpp"

namespace reductio::reading {

bool Tokens::next_line(bool or_empty) {
    while (offset_ < input_->text().size()) {
        const std::string_view whole = input_->line_from(offset_, ++line_);
        offset_ += whole.size() + 1;
        rest_ = trimmed(whole);
        if (rest_.empty() ? or_empty
                          : comment_marks_.find(rest_.front()) == std::string_view::npos) {
            return true;
        }
    }
    rest_ = {};
    return false;
}

Decimal Tokens::number(std::string_view noun) {
    const std::string_view word = next();
    if (const auto integer = parse_short_integer(word)) return {*integer};
    if (mark_ == 0 && word.find(',') != std::string_view::npos && is_number(word)) {
        fail("the " + std::string{noun} + " " + quote(word) +
             " has a comma; say what it means with --decimal comma or --decimal point");
    }
    return expect_number(*input_, line_, noun, word, parse_decimal(word, mark_ == 0 ? '.' : mark_));
}

Decimal Tokens::amount(std::string_view noun) {
    Tokens before = *this;
    const Decimal value = number(noun);
    if (value.is_negative()) {
        fail("the " + std::string{noun} + " " + quote(before.next()) + " is negative");
    }
    return value;
}

void Tokens::expect_end(std::string_view what) const {
    if (!rest_.empty()) fail("there is " + quote(rest_) + " after " + std::string{what});
}

}  // namespace reductio::reading
