#include "reductio/integer_program/internal/formats.hpp"

#include <algorithm>
#include <array>
#include <ranges>
#include <utility>

#include "reductio/integer_program/internal/program_file.hpp"
#include "reductio/io/internal/characters.hpp"

namespace reductio::internal {
namespace {

using Variable = IntegerProgram::Variable;
using Term = IntegerProgram::Term;
using Constraint = IntegerProgram::Constraint;

/// In the order of `IntegerProgram::Relation`.
constexpr std::array<std::string_view, 3> relations{"<=", "=", ">="};

std::vector<Variable> variables_from_json(JsonObject& json) {
    const JsonField field = json.lists("variables", {});
    json.check_size(json.limits().items, "variable");
    std::vector<Variable> variables;
    for (const std::size_t end : field.marks) {
        const std::size_t at = 3 * variables.size();
        if (end != at + 3) json.fail("must have a lower bound, an upper bound and a cost for each");
        variables.push_back({field.numbers[at], field.numbers[at + 1], field.numbers[at + 2]});
    }
    return variables;
}

AnyInstance from_json(JsonObject& json) {
    std::vector<Variable> variables = variables_from_json(json);
    const Rows supports = json.rows("supports", {1, static_cast<Value>(variables.size())}, -1);
    const std::vector<Value> coefficients = json.beside("coefficients", {}, supports);
    const std::vector<Value> limits = json.integers("limits", {});
    json.expect_size(supports.size());
    const Names signs = json.texts("relations");
    json.expect_size(supports.size());

    std::vector<Constraint> constraints(supports.size());
    auto coefficient = coefficients.begin();
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        const auto* relation = std::ranges::find(relations, signs[i]);
        if (relation == relations.end()) json.fail("has " + quote(signs[i]) + ", not <=, = or >=");
        constraints[i].relation =
            static_cast<IntegerProgram::Relation>(relation - relations.begin());
        constraints[i].limit = limits[i];
        for (const int variable : supports[i])
            constraints[i].terms.push_back({variable, *coefficient++});
    }
    return AnyInstance{IntegerProgram{std::move(variables), std::move(constraints)}};
}

void to_json(JsonWriter& json, const AnyInstance& instance) {
    const auto& variables = instance.as<IntegerProgram>().variables();
    const auto& constraints = instance.as<IntegerProgram>().constraints();
    json.lists("variables", variables.size(), [&](std::size_t i) {
        return std::array{variables[i].lower, variables[i].upper, variables[i].cost};
    });
    json.lists("supports", constraints.size(), [&](std::size_t i) {
        return std::views::transform(constraints[i].terms,
                                     [](Term term) { return term.variable + 1; });
    });
    json.lists("coefficients", constraints.size(), [&](std::size_t i) {
        return std::views::transform(constraints[i].terms, &Term::coefficient);
    });
    Names signs;
    std::vector<Value> limits;
    for (const Constraint& constraint : constraints) {
        signs.push_back(relations[static_cast<int>(constraint.relation)]);
        limits.push_back(constraint.limit);
    }
    json.texts("relations", signs);
    json.integers("limits", limits);
}

void write(Output& out, const AnyInstance& instance, std::string_view format) {
    (format == "lp" ? write_lp : write_mps)(out, instance.as<IntegerProgram>());
}

}  // namespace

std::vector<Codec> integer_program_codecs() {
    return {{.problem = ProblemType::of<IntegerProgram>(),
             .words = {"variable", "constraint", "value", Choice::integer},
             .from_json = from_json,
             .to_json = to_json,
             .writes = {"lp", "mps"},
             .write = write}};
}

}  // namespace reductio::internal
