#include "reductio/io/internal/solver_output.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>

#include "reductio/io/internal/tokens.hpp"

namespace reductio::internal {
namespace {

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// The truth values that a solver's lines give.
class Model {
public:
    explicit Model(std::size_t variables) : truth_(variables), given_(variables) {}

    /// Takes the rest of the line.
    void read(Tokens& tokens) {
        const std::string_view rest = tokens.rest();
        // MaxSAT solvers print one bit a variable.
        if (!begun_ && rest.size() == truth_.size() &&
            rest.find_first_not_of("01") == std::string_view::npos) {
            for (std::size_t i = 0; i < rest.size(); ++i) truth_[i] = rest[i] - '0';
            begun_ = ended_ = true;
            return;
        }
        begun_ = true;
        while (!tokens.rest().empty()) take(tokens);
    }

    std::vector<Value> finish(const Input& input) {
        if (!begun_) input.fail(0, "there is no 'v' line; let the solver print its model");
        if (!ended_ && std::ranges::count(given_, false) > 0) {
            input.fail(
                0, "the model lacks its final 0 and some variables; it may have been cut short");
        }
        return std::move(truth_);
    }

private:
    void take(Tokens& tokens) {
        const std::string_view word = tokens.next();
        const auto literal = parse_short_integer(word);
        if (!literal) tokens.fail(quote(word) + " is not a literal");
        if (*literal == 0) {
            ended_ = true;
            return;
        }
        if (ended_) tokens.fail("a second model starts here; keep only one");
        const auto variable = static_cast<std::size_t>(std::abs(*literal)) - 1;
        if (variable >= truth_.size()) {
            tokens.fail("literal " + quote(word) + " is out of range: the formula has " +
                        counted(truth_.size(), "variable"));
        }
        const Value truth = *literal > 0 ? 1 : 0;
        if (given_[variable] && truth_[variable] != truth) {
            tokens.fail("variable " + std::to_string(variable + 1) + " is both true and false");
        }
        truth_[variable] = truth;
        given_[variable] = true;
    }

    std::vector<Value> truth_;
    std::vector<bool> given_;
    bool begun_ = false;
    bool ended_ = false;
};

/// Whether a line of a MIP solver's file says that the values in it, if any, are no solution.
bool denies_solution(std::string_view line) {
    const std::string text = lower_case(line);
    return std::ranges::any_of(
        std::initializer_list<std::string_view>{"infeasible", "unbounded", "no integer solution",
                                                "no solution", "integer empty", "undefined"},
        [&](std::string_view verdict) { return contains(text, verdict); });
}

/// Solvers count a value within about 10^-6 of an integer as that integer.
Value nearest_integer(Tokens& tokens, std::string_view variable) {
    const std::string_view word = Tokens{tokens}.next();
    const Decimal number = tokens.number("value");
    const Value unit = power_of_ten(number.places);
    const Value whole = (number.digits + ((number.is_negative() ? -unit : unit) / 2)) / unit;
    if (std::abs(number.digits - (whole * unit)) > unit / 10'000) {
        tokens.fail(std::string{variable} + " is " + quote(word) +
                    ", which is not a whole number; the solver may have stopped at a relaxation");
    }
    return whole;
}

bool is_variable(std::string_view word) {
    return word.starts_with('x') && all_digits(word.substr(1));
}

}  // namespace

bool is_sat_output(const Input& input) {
    Tokens tokens{input, "c"};
    // A MaxSAT solver reports its progress in "o" lines.
    while (tokens.next_line() && tokens.rest().starts_with("o ")) {
    }
    const std::string_view first = tokens.next();
    if (is_one_of(first, {"SAT", "UNSAT", "INDET"})) return tokens.rest().empty();
    if (first == "s") {
        return is_one_of(tokens.next(), {"SATISFIABLE", "UNSATISFIABLE", "UNKNOWN", "OPTIMUM"});
    }
    return first == "v" && parse_short_integer(tokens.next().substr(0, 10)) &&
           !contains(tokens.rest(), ",");
}

std::vector<Value> read_sat_output(const Input& input, std::size_t variables) {
    Model model{variables};
    bool bare_literals = false;
    for (Tokens tokens{input, "c"}; tokens.next_line();) {
        if (is_one_of(tokens.rest(), {"s UNSATISFIABLE", "UNSAT", "s UNKNOWN", "INDET"})) {
            tokens.fail("the solver says " + quote(tokens.rest()) +
                        ", so there is no solution to read");
        }
        if (tokens.rest() == "SAT") {
            bare_literals = true;
        } else if (bare_literals || tokens.next() == "v") {
            model.read(tokens);
        }
    }
    return model.finish(input);
}

bool is_mip_output(const Input& input) {
    Tokens tokens{input, ""};
    tokens.next_line();
    const std::string first = lower_case(tokens.rest().substr(0, 200));
    return contains(first, "objective value") || first.starts_with("solution status:") ||
           first == "model status" || first.starts_with("# solution for model") ||
           (first.starts_with("problem:") && contains(input.text(), "Column name")) ||
           (is_variable(tokens.next()) && is_number(tokens.next()));
}

std::vector<Value> read_mip_output(const Input& input, std::size_t variables) {
    std::vector<Value> values(variables);
    std::vector<bool> given(variables);
    for (Tokens tokens{input, ""}; tokens.next_line();) {
        const std::string_view line = tokens.rest();
        // HiGHS and GLPK go on with dual values and checks.
        if (line.starts_with("# Rows") || line.starts_with("Integer feasibility")) break;
        std::string_view word = tokens.next();
        if (word == "**") word = tokens.next();
        if (all_digits(word)) word = tokens.next();
        if (!is_variable(word)) {
            if (line == "None" || denies_solution(line)) {
                tokens.fail("the solver says " + quote(line) + ", so there is no solution to read");
            }
            continue;
        }
        const int variable =
            expect_index(input, tokens.line(), "variable", word.substr(1), variables);
        if (given[variable]) tokens.fail(std::string{word} + " is given twice");
        given[variable] = true;
        // GLPK marks an integer variable with a star.
        if (tokens.rest().starts_with('*')) tokens.next();
        values[variable] = nearest_integer(tokens, word);
    }
    return values;
}

}  // namespace reductio::internal
