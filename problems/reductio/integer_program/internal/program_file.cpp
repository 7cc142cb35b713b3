#include "reductio/integer_program/internal/program_file.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace reductio::internal {
namespace {

constexpr std::size_t name_width = 8;
constexpr std::size_t number_width = 12;

/// With an exponent in place of its trailing zeros, if it is too long for a field.
std::string number_text(Value number) {
    std::string text = std::to_string(number);
    if (text.size() <= number_width) return text;
    const std::size_t digits = text.find_last_not_of('0') + 1;
    const std::string brief = text.substr(0, digits) + 'e' + std::to_string(text.size() - digits);
    return brief.size() <= number_width ? brief : text;
}

std::string number_text(double number) {
    if (std::isinf(number)) return number > 0 ? "+inf" : "-inf";
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number + 0.0).ptr};
}

bool suits_mps(std::string_view name) {
    const auto visible = [](char c) { return static_cast<unsigned char>(c) > ' '; };
    return !name.empty() && name.size() < 100 && name.find_first_of("$*'") != 0 &&
           std::ranges::all_of(name, visible);
}

/// What CBC, GLPK and HiGHS all take for a name.
bool suits_lp(std::string_view name) {
    const auto plain = [](char c) {
        return is_letter(c) || is_digit(c) ||
               std::string_view{"_.,()#"}.find(c) != std::string_view::npos;
    };
    const std::string word = lower_case(name);
    return suits_mps(name) && (is_letter(name[0]) || name[0] == '_') &&
           std::ranges::all_of(name, plain) && !word.starts_with("inf") &&
           !word.starts_with("nan") &&
           !is_one_of(word, {"min",      "minimize", "minimise", "minimum",  "max", "maximize",
                             "maximise", "maximum",  "st",       "s.t.",     "st.", "subject",
                             "such",     "bound",    "bounds",   "free",     "gen", "general",
                             "generals", "int",      "integer",  "integers", "bin", "binary",
                             "binaries", "semi",     "semis",    "sos",      "end"});
}

/// All different, and none of them `taken`. A place gets zeros in front if there could be a doubt.
std::vector<std::string> file_names(const Names& given, std::size_t count, char letter, bool lp,
                                    std::string_view taken) {
    std::vector<std::string> names(count);
    std::set<std::string> seen{std::string{taken}};
    for (std::size_t i = 0; i < given.size(); ++i) {
        std::string name = given[i];
        if (lp && name.find_first_of("()") == std::string::npos) {
            std::ranges::replace(name, '[', '(');
            std::ranges::replace(name, ']', ')');
        }
        if ((lp ? suits_lp(name) : suits_mps(name)) && seen.insert(name).second)
            names[i] = std::move(name);
    }
    const std::string first =
        seen.contains({letter, '1'}) ? std::string{letter, '0'} : std::string{letter};
    for (std::size_t i = 0; i < count; ++i) {
        if (!names[i].empty()) continue;
        names[i] = first + std::to_string(i + 1);
        while (seen.contains(names[i])) names[i].insert(names[i].begin() + 1, '0');
    }
    return names;
}

template <class Program>
class ProgramWriter {
public:
    ProgramWriter(Output& out, const Document<Program>& document, bool lp)
        : out_{&out},
          rows_{&document.instance.constraints()},
          row_names_{file_names(document.groups, rows_->size(), 'c', lp, objective)},
          maximizes_{document.sign < 0} {
        const auto& variables = document.instance.variables();
        auto names = file_names(document.items, variables.size(), 'x', lp, constant_variable);
        std::string constant;
        [[maybe_unused]] const double unit =
            static_cast<double>(document.scale) * std::pow(10.0, document.exponent);
        for (std::size_t i = 0; const auto& x : variables) {
            Column& column = columns_.emplace_back(
                Column{std::move(names[i++]), number_text(x.lower), number_text(x.upper),
                       number_text(document.sign * x.cost), true});
            if constexpr (std::same_as<Program, MixedProgram>) {
                column.whole = x.whole;
                column.cost = number_text(document.sign * x.cost / unit);
            } else if (document.scale != 1 || document.exponent != 0) {
                column.cost = document.amount_text(document.sign * x.cost);
            }
        }
        if constexpr (std::same_as<Program, MixedProgram>) {
            constant = number_text((static_cast<double>(document.constant) +
                                    (document.sign * document.instance.constant())) /
                                   unit);
        } else {
            constant = document.amount_text(document.constant);
        }
        if (constant != "0")
            columns_.push_back({std::string{constant_variable}, "1", "1", constant, false});
    }

    void write_lp() const {
        Output& out = *out_;
        // Every variable is in the objective, so that solvers know it and keep the order.
        out << (maximizes_ ? "Maximize\n " : "Minimize\n ") << objective << ':';
        for (std::size_t i = 0; i < columns_.size(); ++i)
            write_term(i, columns_[i].cost, columns_[i].name);
        // The format cannot state a sum without terms.
        const std::string filler = columns_.empty() ? "unused" : columns_[0].name;
        if (columns_.empty()) out << " 0 " << filler;
        out << "\nSubject To\n";
        if (rows_->empty()) out << " always: 0 " << filler << " >= 0\n";
        for (std::size_t i = 0; const auto& [terms, relation, limit] : *rows_) {
            constexpr std::array relations{" <= ", " = ", " >= "};
            out << ' ' << row_names_[i++] << ':';
            if (terms.empty()) out << " 0 " << filler;
            for (std::size_t k = 0; const auto [variable, coefficient] : terms)
                write_term(k++, number_text(coefficient), columns_[variable].name);
            out << relations[static_cast<int>(relation)] << number_text(limit) << '\n';
        }
        if (!columns_.empty()) out << "Bounds\n";
        for (const Column& x : columns_)
            out << ' ' << x.lower << " <= " << x.name << " <= " << x.upper << '\n';
        if (std::ranges::any_of(columns_, &Column::whole)) out << "General\n";
        for (const Column& x : columns_) {
            if (x.whole) out << ' ' << x.name << '\n';
        }
        out << "End\n";
    }

    void write_mps() {
        Output& out = *out_;
        fixed_ = fits_fields();
        if (!fixed_)
            out << "* Free MPS: a number or a name is too long for the fields of fixed MPS.\n";
        out << "NAME          reductio" << (fixed_ ? "\n" : " FREE\n")
            << (maximizes_ ? "OBJSENSE\n    MAX\n" : "") << "ROWS\n N  " << objective << '\n';
        std::vector<std::vector<std::pair<std::size_t, decltype(Program::Term::coefficient)>>>
            entries(columns_.size());
        for (std::size_t i = 0; const auto& [terms, relation, limit] : *rows_) {
            out << ' ' << "LEG"[static_cast<int>(relation)] << "  " << row_names_[i] << '\n';
            for (const auto [variable, coefficient] : terms)
                entries[variable].emplace_back(i, coefficient);
            ++i;
        }
        out << "COLUMNS\n";
        bool marked = false;
        const auto mark = [&](bool whole) {
            if (std::exchange(marked, whole) != whole)
                out << "    MARKER    'MARKER'                 "
                    << (whole ? "'INTORG'\n" : "'INTEND'\n");
        };
        for (std::size_t i = 0; const Column& x : columns_) {
            mark(x.whole);
            write_card("", x.name, objective, x.cost);
            for (const auto& [row, coefficient] : entries[i++])
                write_card("", x.name, row_names_[row], number_text(coefficient));
        }
        mark(false);
        out << "RHS\n";
        for (std::size_t i = 0; const auto& row : *rows_)
            write_card("", "limit", row_names_[i++], number_text(row.limit));
        out << "BOUNDS\n";
        for (const Column& x : columns_) {
            write_card(x.lower == "-inf" ? "MI" : "LO", "bound", x.name,
                       x.lower == "-inf" ? "" : x.lower);
            write_card(x.upper == "+inf" ? "PL" : "UP", "bound", x.name,
                       x.upper == "+inf" ? "" : x.upper);
        }
        out << "ENDATA\n";
    }

private:
    static constexpr std::string_view objective = "cost";

    struct Column {
        std::string name;
        std::string lower;
        std::string upper;
        std::string cost;
        bool whole;
    };

    /// Some readers limit a line to 255 characters.
    void write_term(std::size_t place, std::string_view number, const std::string& name) const {
        const bool negative = number.starts_with('-');
        if (place > 0 && (place % 4 == 0 || name.size() > 20)) *out_ << "\n ";
        *out_ << (negative ? " - " : " + ") << number.substr(negative ? 1 : 0) << ' ' << name;
    }

    [[nodiscard]] bool fits_fields() const {
        const auto fits = [](auto number) { return number_text(number).size() <= number_width; };
        return std::ranges::all_of(columns_,
                                   [](const Column& x) {
                                       return x.name.size() <= name_width &&
                                              std::max({x.lower.size(), x.upper.size(),
                                                        x.cost.size()}) <= number_width;
                                   }) &&
               std::ranges::all_of(
                   row_names_, [](const std::string& name) { return name.size() <= name_width; }) &&
               std::ranges::all_of(*rows_, [&](const auto& row) {
                   return fits(row.limit) &&
                          std::ranges::all_of(row.terms, fits, &Program::Term::coefficient);
               });
    }

    void write_card(std::string_view kind, std::string_view first, std::string_view second,
                    std::string_view number) const {
        const auto padded = [&](std::string_view field, std::size_t width) {
            *out_ << field << std::string(fixed_ ? width - field.size() : 1, ' ');
        };
        *out_ << ' ';
        padded(kind, 3);
        padded(first, name_width + 2);
        padded(second, name_width + 2);
        *out_ << number << '\n';
    }

    Output* out_;
    const std::vector<typename Program::Constraint>* rows_;
    std::vector<std::string> row_names_;
    std::vector<Column> columns_;
    bool maximizes_;
    bool fixed_ = true;
};

}  // namespace

void write_program(Output& out, const Document<IntegerProgram>& document, std::string_view format) {
    ProgramWriter writer{out, document, format == "lp"};
    format == "lp" ? writer.write_lp() : writer.write_mps();
}

void write_program(Output& out, const Document<MixedProgram>& document, std::string_view format) {
    ProgramWriter writer{out, document, format == "lp"};
    format == "lp" ? writer.write_lp() : writer.write_mps();
}

}  // namespace reductio::internal
