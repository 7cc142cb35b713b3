#include <algorithm>
#include <utility>

#include "reductio/integer_program/internal/written_program.hpp"

namespace reductio::internal {
namespace {

/// A statement may run over several lines, and its words need no blanks between them.
class OpbReader {
public:
    explicit OpbReader(Input& input) : input_{&input}, tokens_{input, "*"} { advance(); }

    WrittenProgram run() && {
        if (word_ == "min:" || word_ == "max:") {
            program_.maximize = word_ == "max:";
            advance();
            read_sum(program_.objective);
            take_semicolon();
        }
        while (!word_.empty()) read_constraint();
        if (program_.columns.empty()) input_->fail(0, "there is no objective and no constraint");
        return std::move(program_);
    }

private:
    [[noreturn]] void fail(const std::string& wanted) const {
        input_->fail(line_, "expected " + wanted + ", and found " +
                                (word_.empty() ? "the end of the file" : quote(word_)));
    }

    void advance() {
        rest_ = trimmed(rest_);
        if (rest_.empty() && tokens_.next_line()) {
            rest_ = tokens_.rest();
            line_ = tokens_.line();
        }
        std::size_t length = std::min(rest_.find_first_not_of("<>="), rest_.size());
        if (length == 0 && !rest_.empty())
            length = rest_.front() == ';' ? 1 : rest_.find_first_of(" \t;<>=+-~", 1);
        word_ = rest_.substr(0, length);
        rest_.remove_prefix(word_.size());
    }

    [[nodiscard]] bool at_literal() const {
        return !word_.empty() && (word_.front() == '~' || is_letter(word_.front()));
    }

    Decimal take_number() {
        const auto amount = word_.empty() ? std::nullopt : parse_amount(*input_, line_, word_);
        if (!amount || amount->infinite != 0) fail("a number below 2^61");
        advance();
        return amount->number;
    }

    void take_semicolon() {
        if (word_ != ";") fail("';'");
        advance();
    }

    void read_sum(WrittenProgram::Row& row) {
        row.line = line_;
        while (!word_.empty() && word_.find_first_of(";<>=") != 0) {
            const Decimal factor = take_number();
            if (!at_literal() || word_ == "~") fail("a variable");
            const bool negative = word_.front() == '~';
            const int column = program_.column(*input_, line_, word_.substr(negative ? 1 : 0));
            program_.columns[column].upper = {Decimal{1}};
            program_.columns[column].integer = true;
            row.terms.push_back({column, negative ? negated(factor) : factor});
            if (negative) row.terms.push_back({-1, factor});
            advance();
            if (at_literal()) input_->fail(line_, "products of variables are not supported");
        }
    }

    void read_constraint() {
        WrittenProgram::Row row{.name = 'c' + std::to_string(program_.rows.size() + 1)};
        read_sum(row);
        if (!is_one_of(word_, {">=", "=", "<="})) fail(">=, = or <=");
        using enum IntegerProgram::Relation;
        row.relation = word_ == "=" ? equal : (word_ == ">=" ? at_least : at_most);
        advance();
        row.limit = {take_number()};
        take_semicolon();
        program_.rows.push_back(std::move(row));
    }

    Input* input_;
    Tokens tokens_;
    std::string_view rest_;
    std::string_view word_;
    std::size_t line_ = 0;
    WrittenProgram program_;
};

}  // namespace

WrittenProgram parse_opb(Input& input) { return OpbReader{input}.run(); }

}  // namespace reductio::internal
