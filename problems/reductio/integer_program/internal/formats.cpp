#include <algorithm>
#include <array>
#include <utility>

#include "reductio/integer_program/internal/lost_digits.hpp"
#include "reductio/integer_program/internal/program_file.hpp"
#include "reductio/integer_program/internal/written_program.hpp"
#include "reductio/integer_program/model.hpp"

namespace reductio {
namespace {

using namespace internal;
using Variable = IntegerProgram::Variable;
using Term = IntegerProgram::Term;
using Constraint = IntegerProgram::Constraint;

/// In the order of `IntegerProgram::Relation`.
constexpr std::array<std::string_view, 3> relations{"<=", "=", ">="};

IntegerProgram assemble_program(Reader& file, std::vector<Variable> variables, const Rows& supports,
                                const std::vector<Value>& coefficients,
                                const std::vector<std::string>& signs,
                                const std::vector<Value>& limits) {
    std::vector<Constraint> constraints(supports.size());
    auto coefficient = coefficients.begin();
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        const auto* relation = std::ranges::find(relations, signs[i]);
        if (relation == relations.end()) {
            file.fail(0, "the field 'relations' has " + quote(signs[i]) + ", not <=, = or >=");
        }
        constraints[i].relation =
            static_cast<IntegerProgram::Relation>(relation - relations.begin());
        constraints[i].limit = limits[i];
        for (const int variable : supports[i]) {
            constraints[i].terms.push_back({variable, *coefficient++});
        }
    }
    return {std::move(variables), std::move(constraints)};
}

Rows supports_of(const IntegerProgram& program) {
    Rows supports;
    std::vector<int> row;
    for (const Constraint& constraint : program.constraints()) {
        row.clear();
        for (const Term& term : constraint.terms) row.push_back(term.variable);
        supports.push_back(row);
    }
    return supports;
}

std::vector<Value> coefficients_of(const IntegerProgram& program) {
    std::vector<Value> coefficients;
    for (const Constraint& constraint : program.constraints()) {
        for (const Term& term : constraint.terms) coefficients.push_back(term.coefficient);
    }
    return coefficients;
}

std::vector<std::string_view> relations_of(const IntegerProgram& program) {
    std::vector<std::string_view> signs;
    for (const Constraint& constraint : program.constraints()) {
        signs.push_back(relations.at(static_cast<std::size_t>(constraint.relation)));
    }
    return signs;
}

std::vector<Value> limits_of(const IntegerProgram& program) {
    std::vector<Value> limits;
    for (const Constraint& constraint : program.constraints()) limits.push_back(constraint.limit);
    return limits;
}

/// By the first word: an MPS file begins with a comment or a section of its own.
bool looks_like_mps(const Input& input) {
    Tokens tokens{input, "\\"};
    if (!tokens.next_line()) return false;
    const std::string word = lower_case(tokens.next());
    return word.starts_with('*') || is_one_of(word, {"name", "rows", "objsense", "objname"});
}

Document<IntegerProgram> read_program(Reader& file) {
    Input& input = file.input();
    const bool mps = file.format().empty() ? looks_like_mps(input) : file.format() == "mps";
    WrittenProgram program = mps ? parse_mps(input) : parse_lp(input);
    if (file.flag("maximize")) program.maximize = true;
    return to_document(input, std::move(program));
}

void write_program(Output& out, const Document<IntegerProgram>& document, std::string_view format) {
    (format == "lp" ? write_lp : write_mps)(out, document.instance);
}

std::vector<std::string> broken_constraints(const Document<IntegerProgram>& document,
                                            const IntegerProgram::Solution& values) {
    std::vector<std::string> names;
    for (const int place : violated_constraints(document.instance, values))
        names.push_back("constraint " + document.groups[place]);
    return names;
}

}  // namespace

AnyDescription IntegerProgram::describe() {
    return Description<IntegerProgram>{}
        .mends_values(restore_lost_digits)
        .words({"variable", "constraint", "value", Shown::integer, "Objective",
                "The aim is the best integers that meet every linear constraint."})
        .fields_for(assemble_program,
                    field("variables", &IntegerProgram::variables, &Variable::lower,
                          &Variable::upper, &Variable::cost),
                    field("supports", supports_of).indexes("variables"),
                    field("coefficients", coefficients_of).beside("supports"),
                    field("relations", relations_of).one_for_each("supports"),
                    field("limits", limits_of).one_for_each("supports"))
        .flag({"maximize", "", "Maximise the objective, whatever the file says"})
        .reads({"mps", "lp"}, read_program)
        .writes({"lp", "mps"}, buffered(write_program))
        .violations(broken_constraints);
}

}  // namespace reductio
