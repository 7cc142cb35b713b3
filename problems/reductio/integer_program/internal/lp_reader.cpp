#include <algorithm>
#include <utility>

#include "reductio/integer_program/internal/written_program.hpp"

namespace reductio::internal {
namespace {

using Amount = WrittenProgram::Amount;
using Relation = IntegerProgram::Relation;

struct Token {
    enum class Kind { name, number, sign, relation, colon, other, end };

    Kind kind = Kind::end;
    std::string_view text{};
    std::size_t line = 0;
    bool starts_line = false;
};
using Kind = Token::Kind;

/// A cursor over the words of an LP file, where blanks are optional. A copy looks ahead.
class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_{text} { take(); }

    [[nodiscard]] const Token& peek() const { return next_; }
    [[nodiscard]] Token second() const {
        Scanner ahead = *this;
        ahead.take();
        return ahead.peek();
    }

    Token take() {
        skip_blanks();
        const auto [kind, length] = measure();
        const Token token{kind, rest_.substr(0, length), kind == Kind::end ? next_.line : line_,
                          line_ > next_.line};
        rest_.remove_prefix(length);
        return std::exchange(next_, token);
    }

private:
    void skip_blanks() {
        while (!rest_.empty()) {
            const std::size_t skipped = rest_.front() == '\\'
                                            ? std::min(rest_.find('\n'), rest_.size())
                                            : space_at_front(rest_);
            if (skipped == 0) return;
            line_ += rest_.front() == '\n' ? 1 : 0;
            rest_.remove_prefix(skipped);
        }
    }

    [[nodiscard]] bool has(std::size_t at, std::string_view characters) const {
        return at < rest_.size() && characters.find(rest_[at]) != std::string_view::npos;
    }

    [[nodiscard]] std::size_t number_length() const {
        constexpr std::string_view digits = "0123456789";
        std::size_t end = 0;
        while (has(end, digits) || has(end, ".")) ++end;
        std::size_t exponent = end + (has(end + 1, "+-") ? 2 : 1);
        if (!has(end, "eE") || !has(exponent, digits)) return end;
        while (has(exponent, digits)) ++exponent;
        return exponent;
    }

    [[nodiscard]] std::pair<Kind, std::size_t> measure() const {
        if (rest_.empty()) return {Kind::end, 0};
        // Gurobi writes a constraint's name as it is, whatever its characters.
        if (line_ > next_.line && !has(0, "+-:")) {
            const std::size_t end = rest_.find_first_of(" \t\n:<>=");
            if (has(end, ":")) return {Kind::name, end};
        }
        if (rest_.starts_with("->")) return {Kind::other, 2};
        if (has(0, "+-")) return {Kind::sign, 1};
        if (has(0, "<>=")) return {Kind::relation, has(1, "<>=") ? 2 : 1};
        if (has(0, ":")) return {Kind::colon, 1};
        if (has(0, "[]*^")) return {Kind::other, 1};
        if (has(0, ".0123456789")) return {Kind::number, number_length()};
        // Within an index such as x[a-1] or x(-1), a minus belongs to the name.
        std::size_t end = 0;
        for (int depth = 0; end < rest_.size() && space_at_front(rest_.substr(end)) == 0; ++end) {
            if (has(end, "+<>=:*^\\") || (depth <= 0 && has(end, "-"))) break;
            depth += (has(end, "[(") ? 1 : 0) - (has(end, "])") ? 1 : 0);
        }
        return {Kind::name, end};
    }

    std::string_view rest_;
    std::size_t line_ = 1;
    Token next_;
};

enum class Section {
    minimize,
    maximize,
    constraints,
    bounds,
    generals,
    binaries,
    semis,
    refused,
    end
};

/// The section that begins at the cursor, which then moves past its heading.
std::optional<Section> take_heading(Scanner& scanner, const NameIndex& variables) {
    const Token first = scanner.peek();
    if (first.kind != Kind::name || !first.starts_line) return std::nullopt;
    Scanner ahead = scanner;
    ahead.take();
    std::string words = lower_case(first.text);
    const auto continues = [&] {
        return !ahead.peek().starts_line && ahead.peek().kind != Kind::end;
    };
    if (words == "semi" && continues() && ahead.peek().text == "-") ahead.take();
    if (continues() && is_one_of(lower_case(ahead.peek().text),
                                 {"to", "that", "constraints", "cuts", "continuous"})) {
        words += ' ' + lower_case(ahead.take().text);
    }
    // Gurobi says how lazy they are.
    if (words == "lazy constraints" && continues() && ahead.peek().kind == Kind::number)
        ahead.take();
    // A variable or a constraint may have the name of a heading.
    const bool alone = !continues();
    if (!alone && (ahead.peek().kind == Kind::colon || ahead.peek().kind == Kind::relation ||
                   variables.find(first.text))) {
        return std::nullopt;
    }
    std::optional<Section> section;
    if (is_one_of(words, {"min", "minimize", "minimise", "minimum"})) section = Section::minimize;
    if (is_one_of(words, {"max", "maximize", "maximise", "maximum"})) section = Section::maximize;
    if (is_one_of(words, {"subject to", "such that", "st", "s.t.", "st.", "lazy constraints"}))
        section = Section::constraints;
    if (is_one_of(words, {"bounds", "bound"})) section = Section::bounds;
    if (is_one_of(words, {"general", "generals", "gen", "integer", "integers", "int"}))
        section = Section::generals;
    if (is_one_of(words, {"binary", "binaries", "bin"})) section = Section::binaries;
    if (is_one_of(words, {"semi", "semis", "semi continuous"})) section = Section::semis;
    if (alone && is_one_of(words, {"sos", "user cuts", "general constraints", "pwlobj"}))
        section = Section::refused;
    if (alone && words == "end") section = Section::end;
    if (section) scanner = ahead;
    return section;
}

Relation mirrored(Relation relation) {
    return static_cast<Relation>(2 - static_cast<int>(relation));
}

class LpParser {
public:
    explicit LpParser(Input& input) : input_{input}, scanner_{input.text()} {}

    WrittenProgram run() {
        const auto first = take_heading(scanner_, program_.names);
        if (first != Section::minimize && first != Section::maximize) {
            fail("Minimize or Maximize, as in the LP format of CPLEX");
        }
        program_.maximize = first == Section::maximize;
        program_.objective.line = scanner_.peek().line;
        take_label();
        read_sum(program_.objective.terms);
        if (!at_heading()) fail("+, - or Subject To");
        for (Section section = Section::constraints; section != Section::end;) {
            const bool listing = section == Section::generals || section == Section::binaries;
            const auto heading = listing && at_last_mention()
                                     ? std::nullopt
                                     : take_heading(scanner_, program_.names);
            if (heading) {
                section = *heading;
            } else {
                read_entry(section);
            }
        }
        return std::move(program_);
    }

private:
    [[noreturn]] void fail(const std::string& expected) const {
        const Token& token = scanner_.peek();
        if (token.kind == Kind::other) {
            input_.fail(token.line, "found " + quote(token.text) +
                                        ", but only linear terms and constraints are supported");
        }
        input_.fail(token.line,
                    "expected " + expected + ", but " +
                        (token.kind == Kind::end ? "the file ends" : "found " + quote(token.text)));
    }

    [[nodiscard]] bool at(Kind kind) const { return scanner_.peek().kind == kind; }
    [[nodiscard]] bool at_heading() const {
        Scanner ahead = scanner_;
        return take_heading(ahead, program_.names).has_value();
    }
    [[nodiscard]] bool at_label() const { return scanner_.second().kind == Kind::colon; }
    [[nodiscard]] bool at_variable() const {
        return at(Kind::name) && !at_label() && !at_heading();
    }

    /// Whether the next word looks like a heading, but is the last chance of a variable with that
    /// name to be declared an integer.
    [[nodiscard]] bool at_last_mention() const {
        const std::string_view word = scanner_.peek().text;
        const auto known = at_heading() ? program_.names.find(word) : std::nullopt;
        if (!known || program_.columns[*known].integer || scanner_.second().kind == Kind::end)
            return false;
        Scanner ahead = scanner_;
        for (ahead.take(); ahead.peek().kind != Kind::end;) {
            if (ahead.take().text == word) return false;
        }
        return true;
    }

    void read_entry(Section section) {
        if (at(Kind::end)) fail("End");
        if (section == Section::constraints) {
            read_constraint();
        } else if (section == Section::bounds) {
            read_bound();
        } else if (section == Section::generals || section == Section::binaries) {
            read_integer(section == Section::binaries);
        } else if (section == Section::semis) {
            input_.fail(scanner_.peek().line,
                        "the variable " + quote(scanner_.peek().text) +
                            " is semi-continuous; only integer variables are supported");
        } else {
            input_.fail(scanner_.peek().line,
                        "only one linear objective and linear constraints are supported");
        }
    }

    std::string take_label() {
        if (!at_label()) return {};
        const Token label = scanner_.take();
        scanner_.take();
        return std::string{label.text};
    }

    int take_variable() {
        if (!at(Kind::name)) fail("a variable");
        const Token name = scanner_.take();
        return program_.column(input_, name.line, name.text);
    }

    /// Returns whether they make a minus.
    bool take_signs() {
        bool negative = false;
        while (at(Kind::sign)) negative = negative != (scanner_.take().text == "-");
        return negative;
    }

    Amount take_amount() {
        const bool negative = take_signs();
        const Token token = scanner_.peek();
        const auto amount = parse_amount(input_, token.line, token.text);
        if (!amount) fail("a number");
        scanner_.take();
        return negative ? Amount{negated(amount->number), -amount->infinite} : *amount;
    }

    Relation take_relation() {
        const std::string_view text = scanner_.peek().text;
        if (!at(Kind::relation) || is_one_of(text, {"<>", "><", "<<", ">>"})) fail("<=, = or >=");
        scanner_.take();
        if (text.find('<') != std::string_view::npos) return Relation::at_most;
        return text.find('>') != std::string_view::npos ? Relation::at_least : Relation::equal;
    }

    void read_sum(std::vector<WrittenProgram::Term>& terms) {
        for (bool more = at(Kind::sign) || at(Kind::number) || at_variable(); more;
             more = at(Kind::sign)) {
            const bool negative = take_signs();
            WrittenProgram::Term term{.coefficient = Decimal{1}};
            if (at(Kind::number)) {
                const std::size_t line = scanner_.peek().line;
                const Amount factor = take_amount();
                if (factor.infinite != 0) input_.fail(line, "a coefficient is too large");
                term.coefficient = factor.number;
                if (at_variable()) term.column = take_variable();
            } else {
                term.column = take_variable();
            }
            if (negative) term.coefficient = negated(term.coefficient);
            terms.push_back(term);
        }
    }

    /// `amount relation`, if that is what follows.
    std::optional<std::pair<Amount, Relation>> take_left_limit() {
        Scanner ahead = scanner_;
        while (ahead.peek().kind == Kind::sign) ahead.take();
        const Token token = ahead.take();
        if (ahead.peek().kind != Kind::relation || !parse_amount(input_, token.line, token.text)) {
            return std::nullopt;
        }
        const Amount amount = take_amount();
        return std::pair{amount, mirrored(take_relation())};
    }

    void read_constraint() {
        WrittenProgram::Row row{.line = scanner_.peek().line};
        row.name = take_label();
        if (row.name.empty()) row.name = 'c' + std::to_string(program_.rows.size() + 1);
        const auto left = take_left_limit();
        read_sum(row.terms);
        if (left) {
            std::tie(row.limit, row.relation) = *left;
            program_.rows.push_back(row);
            if (!at(Kind::relation)) return;
            row.name += row.relation == Relation::at_least ? "_upper" : "_lower";
        }
        row.relation = take_relation();
        row.limit = take_amount();
        if (!scanner_.peek().starts_line && !at(Kind::end) && !at_label()) {
            fail("the end of the constraint, whose right side is one number");
        }
        program_.rows.push_back(std::move(row));
    }

    void read_bound() {
        const auto left = take_left_limit();
        const int index = take_variable();
        WrittenProgram::Column& column = program_.columns[index];
        const auto set = [&](const Amount& amount, Relation relation) {
            if (relation != Relation::at_most) column.lower = amount;
            if (relation != Relation::at_least) column.upper = amount;
        };
        if (left) set(left->first, left->second);
        if (!left && lower_case(scanner_.peek().text) == "free") {
            scanner_.take();
            column.lower = {.infinite = -1};
            column.upper = {.infinite = 1};
        } else if (!left || at(Kind::relation)) {
            const Relation relation = take_relation();
            set(take_amount(), relation);
        }
    }

    /// A binary keeps a bound that is narrower than 0 to 1.
    void read_integer(bool binary) {
        const int index = take_variable();
        WrittenProgram::Column& column = program_.columns[index];
        column.integer = true;
        if (!binary) return;
        const Decimal& upper = column.upper.number;
        if (column.lower.infinite < 0 || column.lower.number.is_negative()) column.lower = {};
        if (column.upper.infinite > 0 || upper.digits > power_of_ten(upper.places)) {
            column.upper = {Decimal{1}};
        }
    }

    Input& input_;
    Scanner scanner_;
    WrittenProgram program_;
};

}  // namespace

WrittenProgram parse_lp(Input& input) { return LpParser{input}.run(); }

}  // namespace reductio::internal
