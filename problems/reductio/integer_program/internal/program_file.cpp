#include "reductio/integer_program/internal/program_file.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace reductio::internal {
namespace {

using Term = IntegerProgram::Term;

/// Some readers limit a line to 255 characters.
constexpr std::size_t terms_per_line = 6;

std::string variable_name(std::size_t index) { return 'x' + std::to_string(index + 1); }
std::string constraint_name(std::size_t index) { return 'c' + std::to_string(index + 1); }

/// `filler` is a variable for a sum without terms, which the format cannot write.
void write_sum(Output& out, std::span<const Term> terms, std::string_view filler) {
    if (terms.empty()) out << " 0 " << filler;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        if (i > 0 && i % terms_per_line == 0) out << "\n ";
        out << (terms[i].coefficient < 0 ? " - " : " + ") << std::abs(terms[i].coefficient) << ' '
            << variable_name(terms[i].variable);
    }
}

constexpr std::size_t name_width = 8;
constexpr std::size_t number_width = 12;

/// With an exponent in place of its trailing zeros, if it is too long for a field.
std::string mps_number(Value number) {
    std::string text = std::to_string(number);
    if (text.size() <= number_width) return text;
    const std::size_t digits = text.find_last_not_of('0') + 1;
    const std::string brief = text.substr(0, digits) + 'e' + std::to_string(text.size() - digits);
    return brief.size() <= number_width ? brief : text;
}

}  // namespace

void write_lp(Output& out, const IntegerProgram& program) {
    const auto& variables = program.variables();
    const auto& constraints = program.constraints();
    const std::string_view filler = variables.empty() ? "unused" : "x1";
    // Every variable is in the objective, so that solvers know it and keep the order.
    std::vector<Term> objective;
    objective.reserve(variables.size());
    for (const auto& variable : variables) {
        objective.push_back({static_cast<int>(objective.size()), variable.cost});
    }
    out << "Minimize\n cost:";
    write_sum(out, objective, filler);
    out << "\nSubject To\n";
    if (constraints.empty()) out << " always: 0 " << filler << " >= 0\n";
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        constexpr std::array relations{" <= ", " = ", " >= "};
        out << ' ' << constraint_name(i) << ':';
        write_sum(out, constraints[i].terms, filler);
        out << relations[static_cast<int>(constraints[i].relation)] << constraints[i].limit << '\n';
    }
    if (!variables.empty()) {
        out << "Bounds\n";
        for (std::size_t i = 0; i < variables.size(); ++i) {
            out << ' ' << variables[i].lower << " <= " << variable_name(i)
                << " <= " << variables[i].upper << '\n';
        }
        out << "General\n";
        for (std::size_t i = 0; i < variables.size(); ++i) out << ' ' << variable_name(i) << '\n';
    }
    out << "End\n";
}

bool fits_fixed_mps(const IntegerProgram& program) {
    const auto fits = [](Value number) { return mps_number(number).size() <= number_width; };
    const auto& variables = program.variables();
    const auto& constraints = program.constraints();
    const std::size_t most = std::max({variables.size(), constraints.size(), std::size_t{1}});
    return variable_name(most - 1).size() <= name_width &&
           std::ranges::all_of(variables,
                               [&](const IntegerProgram::Variable& x) {
                                   return fits(x.lower) && fits(x.upper) && fits(x.cost);
                               }) &&
           std::ranges::all_of(constraints, [&](const IntegerProgram::Constraint& row) {
               return fits(row.limit) && std::ranges::all_of(row.terms, fits, &Term::coefficient);
           });
}

void write_mps(Output& out, const IntegerProgram& program) {
    const bool fixed = fits_fixed_mps(program);
    const auto write_card = [&](std::string_view kind, std::string_view first,
                                std::string_view second, Value number) {
        const auto padded = [&](std::string_view field, std::size_t width) {
            out << field << std::string(fixed ? width - field.size() : 1, ' ');
        };
        out << ' ';
        padded(kind, 3);
        padded(first, name_width + 2);
        padded(second, name_width + 2);
        out << (fixed ? mps_number(number) : std::to_string(number)) << '\n';
    };
    const auto& variables = program.variables();
    const auto& constraints = program.constraints();
    std::vector<std::vector<std::pair<std::size_t, Value>>> columns(variables.size());
    if (!fixed) out << "* Free MPS: a number or a name is too long for the fields of fixed MPS.\n";
    out << "NAME          reductio" << (fixed ? "" : " FREE") << "\nROWS\n N  cost\n";
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        out << ' ' << "LEG"[static_cast<int>(constraints[i].relation)] << "  " << constraint_name(i)
            << '\n';
        for (const Term& term : constraints[i].terms) {
            columns[term.variable].emplace_back(i, term.coefficient);
        }
    }
    out << "COLUMNS\n    MARKER    'MARKER'                 'INTORG'\n";
    for (std::size_t i = 0; i < variables.size(); ++i) {
        const std::string name = variable_name(i);
        write_card("", name, "cost", variables[i].cost);
        for (const auto& [row, coefficient] : columns[i]) {
            write_card("", name, constraint_name(row), coefficient);
        }
    }
    out << "    MARKER    'MARKER'                 'INTEND'\nRHS\n";
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        write_card("", "limit", constraint_name(i), constraints[i].limit);
    }
    out << "BOUNDS\n";
    for (std::size_t i = 0; i < variables.size(); ++i) {
        write_card("LO", "bound", variable_name(i), variables[i].lower);
        write_card("UP", "bound", variable_name(i), variables[i].upper);
    }
    out << "ENDATA\n";
}

}  // namespace reductio::internal
