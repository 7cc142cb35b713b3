#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>

#include "reductio/io/internal/gatherer.hpp"
#include "reductio/io/internal/solver_output.hpp"
#include "reductio/io/reading/tokens.hpp"

namespace reductio::internal {
namespace {

enum class Layout { none, pairs, csv, cbc, highs, highs_table, glpk, glpk_report };

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

Layout layout_of(const Input& input) {
    Tokens tokens{input, ""};
    tokens.next_line();
    const std::string first = lower_case(tokens.rest().substr(0, 200));
    if (first == "model status") return Layout::highs;
    if (first == "name,solution") return Layout::csv;
    if (first.starts_with("problem:") && contains(input.text(), "Column name"))
        return Layout::glpk_report;
    if (contains(first, "- objective value")) return Layout::cbc;
    if (contains(first, "objective value") || first.starts_with("solution status:") ||
        first.starts_with("# solution for model") || first.starts_with("=obj=")) {
        return Layout::pairs;
    }
    if (first == "columns") {
        return tokens.next_line() && tokens.next() == "Index" ? Layout::highs_table : Layout::none;
    }
    const std::string_view name = tokens.next();
    if (name.starts_with('x') && all_digits(name.substr(1)) && is_number(tokens.next()))
        return Layout::pairs;
    Tokens raw{input, "c"};
    const bool glpk =
        raw.next_line() && raw.next() == "s" && is_one_of(raw.next(), {"mip", "bas", "ipt"});
    return glpk ? Layout::glpk : Layout::none;
}

/// Fails if a line of status says that the values in the file, if any, are no solution.
void heed_status(const Tokens& tokens) {
    const std::string text = lower_case(tokens.rest());
    const auto says = [&](std::string_view verdict) { return contains(text, verdict); };
    if (text == "none" || std::ranges::any_of(
                              std::initializer_list<std::string_view>{
                                  "infeasible", "unbounded", "no integer solution", "no solution",
                                  "integer empty", "undefined"},
                              says)) {
        tokens.fail("the solver says " + quote(tokens.rest()) +
                    ", so there is no solution to read");
    }
}

/// The values that a solver's file gives, by the names of the variables.
class Values {
public:
    Values(const Input& input, const SolutionForm& form)
        : input_{&input},
          find_{form},
          values_(form.items),
          given_(form.items),
          real_{form.words.shown == Shown::real} {}

    void set(std::size_t line, std::string_view name, std::string_view text) {
        const auto variable = find_(name);
        if (!variable && name == constant_variable) return;
        if (!variable)
            input_->fail(line, find_.lacks(name) + "; the solver may have had another model");
        set(line, *variable, name, text);
    }

    /// Solvers count a value within about 10^-6 of an integer as that integer.
    void set(std::size_t line, int variable, std::string_view name, std::string_view text) {
        if (given_[variable]) input_->fail(line, std::string{name} + " is given twice");
        given_[variable] = true;
        if (const auto bits = real_ ? parse_real(text) : std::nullopt) {
            values_[variable] = *bits;
            return;
        }
        const Decimal number =
            expect_number(*input_, line, "value", text, parse_decimal(text, '.'));
        const Value unit = power_of_ten(number.places);
        const Value whole = (number.digits + ((number.is_negative() ? -unit : unit) / 2)) / unit;
        if (std::abs(number.digits - (whole * unit)) > unit / 10'000) {
            input_->fail(
                line,
                std::string{name} + " is " + quote(text) +
                    ", which is not a whole number; the solver may have stopped at a relaxation");
        }
        values_[variable] = whole;
    }

    [[nodiscard]] bool has_name(std::string_view name) const {
        return find_.names().size() == 0 || find_.names().find(name);
    }
    [[nodiscard]] std::size_t size() const { return values_.size(); }
    std::vector<Value> take() { return std::move(values_); }

private:
    const Input* input_;
    ItemFinder find_;
    std::vector<Value> values_;
    std::vector<bool> given_;
    bool real_;
};

/// A name and a value on each line, as Gurobi and SCIP write them.
void read_pairs(Tokens& tokens, Values& values) {
    while (tokens.next_line()) {
        const std::string line = lower_case(tokens.rest().substr(0, 30));
        if (line.starts_with('#') || line.starts_with("solution status:") ||
            line.starts_with("objective value") || line.starts_with("no solution") ||
            line.starts_with("=obj=")) {
            // Gurobi gives the model's name there, which may be any word.
            if (!line.starts_with("# solution for model")) heed_status(tokens);
            continue;
        }
        const std::string_view name = tokens.next();
        values.set(tokens.line(), name, tokens.next());
    }
}

void read_csv(Tokens& tokens, Values& values) {
    for (tokens.next_line(); tokens.next_line();) {
        const std::string_view line = tokens.rest();
        const std::size_t comma = line.rfind(',');
        if (comma == std::string_view::npos)
            tokens.fail("a line must have a name, a comma and a value");
        values.set(tokens.line(), trimmed(line.substr(0, comma)), trimmed(line.substr(comma + 1)));
    }
}

/// A status, then `INDEX NAME VALUE COST`. Any constraints come first, and the index starts again.
void read_cbc(Tokens& tokens, Values& values) {
    tokens.next_line();
    heed_status(tokens);
    const auto index = [](Tokens& line) {
        const std::string_view word = line.next();
        return word == "**" ? line.next() : word;
    };
    bool first = true;
    for (Tokens ahead = tokens, before = tokens; ahead.next_line(); before = ahead, first = false) {
        if (index(ahead) == "0" && !first) {
            Tokens top = tokens;
            if (top.next_line() && index(top) == "0") tokens = before;
        }
    }
    while (tokens.next_line()) {
        const std::string_view place = index(tokens);
        if (!all_digits(place)) tokens.fail("a line of CBC's solution starts with a number");
        const std::string_view name = tokens.next();
        // CBC calls the columns x0, x1 and so on if it dislikes one of their names.
        const Value column = parse_short_integer(place).value_or(max_total);
        if (name.starts_with('x') && name.substr(1) == place && !values.has_name(name) &&
            std::cmp_less(column, values.size())) {
            values.set(tokens.line(), static_cast<int>(column), name, tokens.next());
        } else {
            values.set(tokens.line(), name, tokens.next());
        }
    }
}

/// The pairs under `# Columns`. Rows and dual values follow.
void read_highs(Tokens& tokens, Values& values) {
    while (tokens.next_line() && !tokens.rest().starts_with("# Columns")) heed_status(tokens);
    if (tokens.rest().empty()) tokens.fail("there are no values of columns");
    while (tokens.next_line() && !tokens.rest().starts_with('#')) {
        const std::string_view name = tokens.next();
        values.set(tokens.line(), name, tokens.next());
    }
}

/// `INDEX [STATUS] LOWER UPPER PRIMAL [DUAL] [TYPE] NAME`, then rows and the status.
void read_highs_table(Tokens& tokens, Values& values) {
    for (Tokens end = tokens; end.next_line();) {
        if (end.rest().starts_with("Model status")) heed_status(end);
    }
    tokens.next_line();
    tokens.next_line();
    while (tokens.next_line() && all_digits(tokens.next())) {
        std::vector<std::string_view> words;
        while (!tokens.rest().empty()) words.push_back(tokens.next());
        const std::size_t primal =
            !words.empty() && is_one_of(words[0], {"LB", "UB", "BS", "FR", "NB", "FX"}) ? 3 : 2;
        if (words.size() < primal + 2) tokens.fail("the line lacks a value or a name");
        values.set(tokens.line(), words.back(), words[primal]);
    }
}

/// What `glpsol -w` writes: `s mip ROWS COLUMNS STATUS VALUE`, then `j COLUMN VALUE`.
void read_glpk(const Input& input, Tokens& tokens, Values& values) {
    // Our constant is one more column, and it is 1.
    const bool constant = contains(input.text(), "\nj " + std::to_string(values.size() + 1) + " 1");
    const std::size_t count = values.size() + (constant ? 1 : 0);
    while (tokens.next_line()) {
        const std::string_view kind = tokens.next();
        if (kind == "s") {
            if (tokens.next() != "mip") tokens.fail("the solver stopped at a relaxation");
            tokens.next();
            if (const std::string_view columns = tokens.next(); columns != std::to_string(count)) {
                tokens.fail("the solver had " + quote(columns) +
                            " variables, and the instance has " + std::to_string(values.size()));
            }
            if (!is_one_of(tokens.next(), {"o", "f"}))
                tokens.fail("the solver has no solution to read");
        } else if (kind == "j") {
            const int variable = tokens.index("variable", count);
            if (std::cmp_equal(variable, values.size())) {
                if (tokens.next() != "1")
                    tokens.fail("the solver had one more variable, which is not our constant");
                continue;
            }
            values.set(tokens.line(), variable, "variable " + std::to_string(variable + 1),
                       tokens.next());
        }
    }
}

/// What `glpsol -o` prints: `INDEX NAME [*] VALUE BOUNDS`, with a break after a long name.
void read_glpk_report(Tokens& tokens, Values& values) {
    while (tokens.next_line() && !contains(tokens.rest(), "Column name")) {
        if (tokens.rest().starts_with("Status:")) heed_status(tokens);
    }
    tokens.next_line();
    while (tokens.next_line() && all_digits(tokens.next())) {
        const std::string_view name = tokens.next();
        if (tokens.rest().empty()) tokens.next_line();
        std::string_view value = tokens.next();
        if (!is_number(value)) value = tokens.next();
        if (contains(value, "e+")) {
            tokens.fail("glpsol prints six digits here, and " + std::string{name} +
                        " has more; save the solution with -w in place of -o");
        }
        values.set(tokens.line(), name, value);
    }
}

}  // namespace

bool is_mip_output(const Input& input) { return layout_of(input) != Layout::none; }

std::vector<Value> read_mip_output(const Input& input, const SolutionForm& form) {
    Values values{input, form};
    Tokens tokens{input, ""};
    switch (layout_of(input)) {
        case Layout::none:
        case Layout::pairs: read_pairs(tokens, values); break;
        case Layout::csv: read_csv(tokens, values); break;
        case Layout::cbc: read_cbc(tokens, values); break;
        case Layout::highs: read_highs(tokens, values); break;
        case Layout::highs_table: read_highs_table(tokens, values); break;
        case Layout::glpk: read_glpk(input, tokens, values); break;
        case Layout::glpk_report: read_glpk_report(tokens, values); break;
    }
    return values.take();
}

}  // namespace reductio::internal
