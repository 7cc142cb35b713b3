#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <set>
#include <utility>

#include "reductio/integer_program/internal/lost_digits.hpp"
#include "reductio/integer_program/internal/program_file.hpp"
#include "reductio/integer_program/internal/written_program.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/integer_program/repair.hpp"

namespace reductio {
namespace {

using namespace internal;

/// In the order of `IntegerProgram::Relation`.
constexpr std::array<std::string_view, 3> relations{"<=", "=", ">="};

/// The constraints of either kind of program, as the four fields of its JSON.
template <class Program>
struct RowFields {
    using Constraint = typename Program::Constraint;
    using Numbers = std::vector<decltype(Constraint::limit)>;

    static std::vector<Constraint> assemble(Reader& file, const Rows& supports,
                                            const Numbers& coefficients,
                                            const std::vector<std::string>& signs,
                                            const Numbers& limits) {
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
            for (const int variable : supports[i])
                constraints[i].terms.push_back({variable, *coefficient++});
        }
        return constraints;
    }

    static Rows supports(const Program& program) {
        Rows all;
        std::vector<int> row;
        for (const Constraint& constraint : program.constraints()) {
            row.clear();
            for (const auto& term : constraint.terms) row.push_back(term.variable);
            all.push_back(row);
        }
        return all;
    }

    static Numbers coefficients(const Program& program) {
        Numbers all;
        for (const Constraint& constraint : program.constraints()) {
            for (const auto& term : constraint.terms) all.push_back(term.coefficient);
        }
        return all;
    }

    static std::vector<std::string_view> signs(const Program& program) {
        std::vector<std::string_view> all;
        for (const Constraint& constraint : program.constraints())
            all.push_back(relations.at(static_cast<std::size_t>(constraint.relation)));
        return all;
    }

    static Numbers limits(const Program& program) {
        Numbers all;
        for (const Constraint& constraint : program.constraints()) all.push_back(constraint.limit);
        return all;
    }
};

/// By the first words: OPB has its sizes in a comment, and MPS begins with a comment or a section.
std::string format_by_content(const Input& input) {
    Tokens tokens{input, "\\"};
    if (!tokens.next_line()) return "lp";
    const std::string word = lower_case(tokens.next());
    if (word == "*" && tokens.rest().starts_with("#variable=")) return "opb";
    return word.starts_with('*') || is_one_of(word, {"name", "rows", "objsense", "objname"}) ? "mps"
                                                                                             : "lp";
}

WrittenProgram parse_program(Reader& file) {
    Input& input = file.input();
    const std::string format =
        file.format().empty() ? format_by_content(input) : std::string{file.format()};
    WrittenProgram program =
        (format == "mps" ? parse_mps : (format == "lp" ? parse_lp : parse_opb))(input);
    if (file.flag("maximize")) program.maximize = true;
    program.drop_stand_in();
    return program;
}

/// A name that repeats gets its place.
std::pair<Names, Names> names_of(const ProgramNames& given) {
    std::pair<Names, Names> names;
    if (!given) return names;
    auto [variables, constraints] = given();
    std::set<std::string> seen;
    for (std::string& name : variables) {
        while (name.empty() || !seen.insert(name).second)
            name += '#' + std::to_string(names.first.size());
        names.first.push_back(name);
    }
    for (const std::string& name : constraints) names.second.push_back(name);
    return names;
}

/// What both kinds of program share. `variables` is their first field, and `more` follow the rows.
template <class Program, class Make, class First, class... More>
Description<Program> described(Make make, First variables, More... more) {
    using Row = RowFields<Program>;
    const auto write = [](Output& out, const Document<Program>& document, std::string_view format) {
        write_program(out, document, format);
    };
    return Description<Program>{}
        .fields_for(make, std::move(variables),
                    field("supports", Row::supports).indexes("variables"),
                    field("coefficients", Row::coefficients).beside("supports"),
                    field("relations", Row::signs).one_for_each("supports"),
                    field("limits", Row::limits).one_for_each("supports"), std::move(more)...)
        .flag({"maximize", "", "Maximise the objective, whatever the file says"})
        .writes({"lp", "mps"}, buffered(write))
        .restates_sources([](const Program& program) { return names_of(program.names()); })
        .repairs([](const Program& program, const auto& hint, const Control& control) {
            return repair(program, hint, control);
        });
}

std::vector<std::string> broken_constraints(const Document<IntegerProgram>& document,
                                            const IntegerProgram::Solution& values) {
    std::vector<std::string> names;
    for (const int place : violated_constraints(document.instance, values))
        names.push_back("constraint " + document.groups[place]);
    return names;
}

std::vector<std::string> broken_rules(const Document<MixedProgram>& document,
                                      const MixedProgram::Solution& solution) {
    const auto [variables, constraints] = document.instance.violated(solution.values);
    std::vector<std::string> names;
    names.reserve(variables.size() + constraints.size());
    for (const int place : variables) names.push_back("the range of " + document.items[place]);
    for (const int place : constraints) names.push_back("constraint " + document.groups[place]);
    return names;
}

/// JSON has no infinity.
std::vector<MixedProgram::Variable> finite_variables(const MixedProgram& program) {
    auto variables = program.variables();
    for (auto& x : variables)
        x = {std::max(x.lower, -1e30), std::min(x.upper, 1e30), x.cost, x.whole};
    return variables;
}

/// Solvers count a value near an integer as that integer.
void round_wholes(const MixedProgram& program, std::vector<Value>& bits) {
    for (std::size_t i = 0; i < bits.size(); ++i) {
        const auto value = std::bit_cast<double>(bits[i]);
        if (program.variables()[i].whole && std::abs(value - std::round(value)) < 1e-4)
            bits[i] = std::bit_cast<Value>(std::round(value));
    }
}

}  // namespace

AnyDescription IntegerProgram::describe() {
    const auto make = [](Reader& file, std::vector<Variable> variables, const auto&... rows) {
        return IntegerProgram{std::move(variables),
                              RowFields<IntegerProgram>::assemble(file, rows...)};
    };
    return described<IntegerProgram>(
               make, field("variables", &IntegerProgram::variables, &Variable::lower,
                           &Variable::upper, &Variable::cost))
        .words({"variable", "constraint", "value", Shown::integer, "Objective",
                "The aim is the best integers that meet every linear constraint."})
        .solution_as(std::identity{}, std::identity{})
        .mends_values(restore_lost_digits)
        .reads({"mps", "lp", "opb"},
               [](Reader& file) { return to_document(file.input(), parse_program(file)); })
        .violations(broken_constraints);
}

AnyDescription MixedProgram::describe() {
    const auto make = [](Reader& file, std::vector<Variable> variables, const Rows& supports,
                         const auto& coefficients, const auto& signs, const auto& limits,
                         double fixed_cost) {
        return MixedProgram{
            std::move(variables),
            RowFields<MixedProgram>::assemble(file, supports, coefficients, signs, limits),
            fixed_cost};
    };
    const auto to_bits = [](const Solution& solution) {
        std::vector<Value> bits(solution.values.size());
        std::ranges::transform(solution.values, bits.begin(),
                               [](double value) { return std::bit_cast<Value>(value); });
        return bits;
    };
    const auto from_bits = [](const std::vector<Value>& bits) {
        return Solution{detail::narrowed<std::vector<double>>(bits, 0, bits.size())};
    };
    return described<MixedProgram>(make,
                                   field("variables", finite_variables, &Variable::lower,
                                         &Variable::upper, &Variable::cost, &Variable::whole),
                                   field("fixed_cost", &MixedProgram::constant).optional())
        .words(
            {"variable", "constraint", "value", Shown::real, "Objective",
             "The aim is the best values, some of them whole, that meet every linear constraint."})
        .solution_as(to_bits, from_bits)
        .mends_values(round_wholes)
        .reads({"mps", "lp", "opb"},
               [](Reader& file) { return to_mixed_document(file.input(), parse_program(file)); })
        .violations(broken_rules);
}

}  // namespace reductio
