#include "reductio/io/internal/solver_output.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>

#include "reductio/io/reading/tokens.hpp"

namespace reductio::internal {
namespace {

/// Pseudo-Boolean solvers write -3 as -x3.
std::optional<Value> parse_literal(std::string_view word) {
    if (word.starts_with('x')) return parse_short_integer(word.substr(1));
    if (!word.starts_with("-x")) return parse_short_integer(word);
    const auto variable = parse_short_integer(word.substr(2));
    return variable ? std::optional{-*variable} : std::nullopt;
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

    [[nodiscard]] bool begun() const { return begun_; }

    /// A MaxSAT solver writes no final 0, and may leave out the variables that are in no clause.
    std::vector<Value> finish(const Input& input, bool max_sat) {
        if (!begun_) input.fail(0, "there is no 'v' line; let the solver print its model");
        if (!ended_ && !(max_sat && input.text().ends_with('\n')) &&
            std::ranges::count(given_, false) > 0) {
            input.fail(
                0, "the model lacks its final 0 and some variables; it may have been cut short");
        }
        return std::move(truth_);
    }

private:
    void take(Tokens& tokens) {
        const std::string_view word = tokens.next();
        const auto literal = parse_literal(word);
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

}  // namespace

bool is_sat_output(const Input& input) {
    Tokens tokens{input, "c"};
    // A MaxSAT solver reports its progress in "o" lines.
    while (tokens.next_line() && tokens.rest().starts_with("o ")) {
    }
    const std::string_view first = tokens.next();
    if (is_one_of(first, {"SAT", "UNSAT", "INDET", "sat", "unsat"})) return tokens.rest().empty();
    if (first == "s") {
        return is_one_of(tokens.next(), {"SATISFIABLE", "UNSATISFIABLE", "UNKNOWN", "OPTIMUM"});
    }
    return first == "v" && parse_literal(tokens.next().substr(0, 10)) &&
           tokens.rest().find(',') == std::string_view::npos;
}

std::vector<Value> read_sat_output(const Input& input, std::size_t variables) {
    Model model{variables};
    bool bare_literals = false;
    bool after_model = false;
    std::size_t costs = 0;
    for (Tokens tokens{input, "c"}; tokens.next_line();) {
        const std::string_view line = tokens.rest();
        // A MaxSAT solver that is stopped has still printed its best model.
        const bool gave_up = line == "s UNKNOWN" && costs == 0;
        if (gave_up || is_one_of(line, {"s UNSATISFIABLE", "UNSAT", "unsat", "INDET"})) {
            tokens.fail("the solver says " + quote(line) + ", so there is no solution to read");
        }
        if (is_one_of(line, {"SAT", "sat"})) {
            bare_literals = true;
        } else if (bare_literals || tokens.next() == "v") {
            if (std::exchange(after_model, false)) {
                input.note(0, "the solver printed several models, and the last was read");
                model = Model{variables};
            }
            model.read(tokens);
        } else if (line.starts_with("o ") || line.starts_with("s ")) {
            costs += line.starts_with("o ") ? 1 : 0;
            after_model = model.begun() && costs > 0;
        }
    }
    return model.finish(input, costs > 0);
}

}  // namespace reductio::internal
