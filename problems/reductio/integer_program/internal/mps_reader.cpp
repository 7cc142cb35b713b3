#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "reductio/integer_program/internal/written_program.hpp"

namespace reductio::internal {
namespace {

using Amount = WrittenProgram::Amount;
using Relation = IntegerProgram::Relation;
using Words = std::vector<std::string_view>;

/// The fields of a line in fixed columns, without the empty ones. Names may then hold spaces.
Words fixed_fields(std::string_view line) {
    constexpr std::array<std::size_t, 7> starts{0, 4, 14, 24, 39, 49, 61};
    Words fields;
    for (std::size_t i = 0; i + 1 < starts.size() && starts[i] < line.size(); ++i) {
        const std::string_view field = trimmed(line.substr(starts[i], starts[i + 1] - starts[i]));
        if (!field.empty()) fields.push_back(field);
    }
    return fields;
}

class MpsParser {
public:
    MpsParser(Input& input, bool fixed) : input_{input}, tokens_{input, ""}, fixed_{fixed} {}

    WrittenProgram run() {
        while (section_ != "endata") {
            if (!tokens_.next_line()) tokens_.fail("the file ends before ENDATA");
            read_line();
        }
        add_ranges();
        apply_default_bounds();
        for (const auto& [line, remark] : notes_) input_.note(line, remark);
        return std::move(program_);
    }

    [[nodiscard]] std::size_t line() const { return tokens_.line(); }

private:
    static constexpr int objective_row = -1;
    static constexpr int ignored_row = -2;

    /// Which of a column's bounds the file has given.
    struct Given {
        bool lower = false;
        bool any = false;
    };

    void read_line() {
        const std::string_view text = input_.text();
        const std::string_view rest = tokens_.rest();
        const auto start = static_cast<std::size_t>(rest.data() - text.data());
        const std::size_t indent = start - (text.rfind('\n', start) + 1);
        if (rest.starts_with('*') && (indent == 0 || section_.empty() || rest.starts_with("* "))) {
            if (section_.empty() && lower_case(rest) == "*sense:maximize") {
                program_.maximize = true;
                notes_.emplace_back(line(), "the objective is maximised, as this comment says");
            }
            return;
        }
        words_.clear();
        for (auto word = tokens_.next(); !word.empty(); word = tokens_.next())
            words_.push_back(word);
        if (begins_section(indent == 0)) return;
        if (fixed_) words_ = fixed_fields(text.substr(start - indent, indent + rest.size()));
        // From the third field on, a dollar in place of a name starts a comment.
        const auto is_remark = [&](std::string_view word) {
            return word.starts_with('$') && !rows_.find(word) && !program_.names.find(word);
        };
        if (words_.size() > 2)
            words_.erase(std::find_if(words_.begin() + 2, words_.end(), is_remark), words_.end());
        if (words_.empty()) tokens_.fail("the line is beyond the columns of fixed MPS");
        read_card();
    }

    bool begins_section(bool at_margin) {
        if (!at_margin && words_.size() > 1 && !section_.empty()) return false;
        std::string word = lower_case(words_.front());
        if (is_one_of(word, {"sos", "sets", "quadobj", "qmatrix", "qsection", "qcmatrix",
                             "csection", "indicators", "gencons", "pwlobj"}) &&
            words_.size() <= 2) {
            tokens_.fail("the section " + quote(words_.front()) +
                         " is not supported; only linear constraints are");
        }
        const bool has_value = is_one_of(word, {"objsense", "objname"}) && words_.size() <= 2;
        const bool alone =
            words_.size() == 1 &&
            is_one_of(word, {"rows", "lazycons", "columns", "rhs", "ranges", "bounds", "endata"});
        if (!has_value && !alone && (word != "name" || rows_.size() > 0)) return false;
        section_ = std::move(word);
        set_.reset();
        limited_.clear();
        if (has_value && words_.size() == 2) {
            words_.erase(words_.begin());
            read_card();
        }
        return true;
    }

    void read_card() {
        if (section_ == "rows" || section_ == "lazycons") {
            read_row();
        } else if (section_ == "columns") {
            read_column();
        } else if (section_ == "rhs" || section_ == "ranges") {
            read_limits();
        } else if (section_ == "bounds") {
            read_bound();
        } else if (section_ == "objsense") {
            read_sense();
        } else if (section_ == "objname") {
            objective_name_ = words_.front();
        } else {
            tokens_.fail("expected a section of an MPS file, such as ROWS, but found " +
                         quote(words_.front()));
        }
    }

    void expect_fields(bool right, std::string_view what) const {
        if (!right) tokens_.fail("expected " + std::string{what});
    }

    void read_sense() {
        const std::string word = lower_case(words_.front());
        program_.maximize = is_one_of(word, {"max", "maximize", "maximise"});
        expect_fields(program_.maximize || is_one_of(word, {"min", "minimize", "minimise"}),
                      "MIN or MAX");
    }

    void read_row() {
        const std::string kind = lower_case(words_.front());
        expect_fields(words_.size() == 2 && is_one_of(kind, {"n", "l", "e", "g"}),
                      "N, L, E or G and the name of a row");
        const std::string_view name = words_[1];
        if (std::cmp_less(rows_.insert(name), places_.size())) {
            tokens_.fail("the row " + quote(name) + " is declared twice");
        }
        if (kind != "n") {
            places_.push_back(static_cast<int>(program_.rows.size()));
            const auto relation = static_cast<Relation>(std::string_view{"leg"}.find(kind));
            program_.rows.push_back(
                {.name = std::string{name}, .relation = relation, .line = line()});
        } else if (program_.objective.line == 0 &&
                   (objective_name_.empty() || name == objective_name_)) {
            places_.push_back(objective_row);
            program_.objective.line = line();
        } else {
            places_.push_back(ignored_row);
            if (!std::exchange(has_free_rows_, true)) {
                notes_.emplace_back(
                    line(), "free rows besides the objective are left out, such as " + quote(name));
            }
        }
    }

    [[nodiscard]] int row_named(std::string_view name) const {
        const auto number = rows_.find(name);
        if (!number) tokens_.fail("there is no row " + quote(name) + rows_.suggestion(name));
        return places_[*number];
    }

    [[nodiscard]] Amount amount(std::string_view text) const {
        auto parsed = parse_amount(input_, line(), text);
        if (const std::size_t at = text.find_first_of("dD");
            !parsed && at != std::string_view::npos) {
            // Fortran's exponent.
            parsed = parse_amount(input_, line(), std::string{text}.replace(at, 1, 1, 'e'));
        }
        if (!parsed) tokens_.fail("expected a number, but found " + quote(text));
        return *parsed;
    }

    [[nodiscard]] Decimal finite(std::string_view text) const {
        const Amount parsed = amount(text);
        if (parsed.infinite != 0) tokens_.fail("the number " + quote(text) + " is too large");
        return parsed.number;
    }

    void read_column() {
        if (words_.size() == 3 && is_one_of(lower_case(words_[1]), {"'marker'", "\"marker\""})) {
            const std::string marker = folded(words_[2]);
            expect_fields(is_one_of(marker, {"intorg", "intend"}), "'INTORG' or 'INTEND'");
            integers_ = marker == "intorg";
            return;
        }
        // In fixed MPS, a blank name stands for the one above.
        if (fixed_ && words_.size() % 2 == 0 && !last_column_.empty())
            words_.insert(words_.begin(), last_column_);
        last_column_ = words_[0];
        expect_fields(words_.size() == 3 || words_.size() == 5,
                      "a column, and one or two pairs of a row and a number");
        const int column = program_.column(input_, line(), words_[0]);
        program_.columns[column].integer = program_.columns[column].integer || integers_;
        for (std::size_t i = 1; i < words_.size(); i += 2) {
            const int row = row_named(words_[i]);
            const Decimal coefficient = finite(words_[i + 1]);
            if (row == ignored_row) continue;
            auto& terms = (row == objective_row ? program_.objective : program_.rows[row]).terms;
            if (!terms.empty() && terms.back().column == column) {
                tokens_.fail("the column " + quote(words_[0]) + " has two entries in the row " +
                             quote(words_[i]));
            }
            terms.push_back({column, coefficient});
        }
    }

    /// Solvers differ on what several sets of limits or bounds mean.
    void expect_one_set(std::string_view name) {
        if (set_.value_or(name) != name) {
            tokens_.fail("the section has the sets " + quote(*set_) + " and " + quote(name) +
                         "; keep one");
        }
        set_ = name;
    }

    void read_limits() {
        expect_fields(words_.size() >= 2 && words_.size() <= 5,
                      "one or two pairs of a row and a number");
        if (words_.size() % 2 == 1) expect_one_set(words_[0]);
        for (std::size_t i = words_.size() % 2; i < words_.size(); i += 2) {
            const int row = row_named(words_[i]);
            if (row != ignored_row && !limited_.insert(row).second)
                tokens_.fail("the row " + quote(words_[i]) +
                             " is given twice in this section, and solvers differ on which counts");
            if (row >= 0 && section_ == "rhs") {
                program_.rows[row].limit = amount(words_[i + 1]);
            } else if (row >= 0) {
                ranges_.emplace_back(row, amount(words_[i + 1]));
            } else if (row == objective_row && section_ == "rhs") {
                const Decimal constant = negated(finite(words_[i + 1]));
                if (constant.digits == 0 && !constant.rounded) continue;
                program_.objective.terms.push_back({-1, constant});
                notes_.emplace_back(line(), "the objective's constant is minus its right side");
            }
        }
    }

    void read_bound() {
        const std::string kind = lower_case(words_.front());
        if (is_one_of(kind, {"sc", "si"})) {
            tokens_.fail("the variable " +
                         quote(words_[std::min<std::size_t>(words_.size() - 1, 2)]) +
                         " is semi-continuous; only integer variables are supported");
        }
        const bool valued = is_one_of(kind, {"lo", "up", "fx", "li", "ui"});
        expect_fields((valued || is_one_of(kind, {"fr", "mi", "pl", "bv"})) &&
                          words_.size() >= (valued ? 3U : 2U) && words_.size() <= 4,
                      "a kind of bound such as LO, UP or BV, a column and a number");
        const bool has_set =
            words_.size() == 4 || (!valued && words_.size() == 3 &&
                                   (program_.names.find(words_[2]) || !is_number(words_[2])));
        if (has_set) expect_one_set(words_[1]);
        const std::string_view name = words_[has_set ? 2 : 1];
        const auto column = program_.names.find(name);
        if (!column)
            tokens_.fail("there is no column " + quote(name) + program_.names.suggestion(name));
        set_bound(*column, kind, valued ? amount(words_.back()) : Amount{});
    }

    void set_bound(int index, const std::string& kind, const Amount& value) {
        given_.resize(program_.columns.size());
        WrittenProgram::Column& column = program_.columns[index];
        const WrittenProgram::Column before = column;
        if (is_one_of(kind, {"lo", "li", "fx", "bv"})) column.lower = value;
        if (is_one_of(kind, {"up", "ui", "fx"})) column.upper = value;
        if (is_one_of(kind, {"fr", "mi"})) column.lower = {.infinite = -1};
        if (is_one_of(kind, {"fr", "pl"})) column.upper = {.infinite = 1};
        if (kind == "bv") column.upper = {Decimal{1}};
        const auto is_below = [](const Amount& a, const Amount& b) {
            return a.infinite != 0 || b.infinite != 0
                       ? a.infinite < b.infinite
                       : Exact{a.number.all_digits()} < Exact{b.number.all_digits()};
        };
        if (given_[index].any && (is_below(before.upper, column.upper) ||
                                  (given_[index].lower && is_below(column.lower, before.lower))))
            tokens_.fail("this undoes an earlier bound of " + quote(program_.names[index]) +
                         ", and solvers differ on which counts; keep one");
        column.integer = column.integer || is_one_of(kind, {"li", "ui", "bv"});
        given_[index] = {given_[index].lower || !is_one_of(kind, {"up", "ui", "pl"}), true};
    }

    void apply_default_bounds() {
        given_.resize(program_.columns.size());
        std::size_t binaries = 0;
        for (std::size_t i = 0; i < given_.size(); ++i) {
            WrittenProgram::Column& column = program_.columns[i];
            if (column.integer && !given_[i].any) {
                column.upper = {Decimal{1}};
                ++binaries;
            } else if (!given_[i].lower && column.upper.number.is_negative()) {
                column.lower = {.infinite = -1};
            }
        }
        if (binaries == 0) return;
        notes_.emplace_back(
            0, "integer columns without any bound are taken as 0 or 1, as is usual in MPS (" +
                   counted(binaries, "column") + "); a bound of the kind PL lifts that");
    }

    /// A range gives its row a second limit, that far away.
    void add_ranges() {
        for (const auto& [index, range] : ranges_) {
            WrittenProgram::Row& row = program_.rows[index];
            const bool negative = range.infinite < 0 || range.number.is_negative();
            if (row.relation == Relation::equal) {
                row.relation = negative ? Relation::at_most : Relation::at_least;
            }
            if (range.infinite != 0) continue;
            WrittenProgram::Row other = row;
            const bool above = row.relation == Relation::at_least;
            other.name += above ? "_upper" : "_lower";
            other.relation = above ? Relation::at_most : Relation::at_least;
            other.terms.push_back({-1, above == negative ? range.number : negated(range.number)});
            program_.rows.push_back(std::move(other));
        }
    }

    Input& input_;
    Tokens tokens_;
    bool fixed_;
    Words words_;
    std::string section_;
    std::optional<std::string_view> set_;
    std::string_view objective_name_;
    std::string_view last_column_;
    /// The rows that have had a number in this section.
    std::set<int> limited_;
    bool integers_ = false;
    bool has_free_rows_ = false;

    WrittenProgram program_;
    NameIndex rows_;
    /// For each declared row, its place in the program.
    std::vector<int> places_;
    std::vector<std::pair<int, Amount>> ranges_;
    std::vector<Given> given_;
    std::vector<std::pair<std::size_t, std::string>> notes_;
};

}  // namespace

WrittenProgram parse_mps(Input& input) {
    MpsParser free{input, false};
    try {
        return free.run();
    } catch (const InputError&) {
        // The reading that gets further knows better what is wrong.
        MpsParser fixed{input, true};
        try {
            return fixed.run();
        } catch (const InputError&) {
            if (fixed.line() > free.line()) throw;
        }
        throw;
    }
}

}  // namespace reductio::internal
