#include "reductio/integer_program/internal/written_program.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

#include "reductio/io/reading/exact.hpp"

namespace reductio::internal {
namespace {

double real_of(const WrittenProgram::Amount& amount) {
    if (amount.infinite != 0) return amount.infinite * MixedProgram::infinity;
    const auto [digits, places, cut] = amount.number.all_digits();
    // The quotient of two exact numbers is rounded once.
    if (std::abs(digits) < Value{1} << 53 && places >= 0 && places <= max_places)
        return static_cast<double>(digits) / static_cast<double>(power_of_ten(places));
    return Exact{amount.number.all_digits()}.real();
}

MixedProgram::Constraint mixed_row(const WrittenProgram::Row& row) {
    using Relation = MixedProgram::Relation;
    if (row.limit.infinite != 0) {
        const Relation open = row.limit.infinite > 0 ? Relation::at_most : Relation::at_least;
        return {.limit = row.relation == open ? 0.0 : -1.0};
    }
    MixedProgram::Constraint constraint{{}, row.relation};
    Exact limit{row.limit.number.all_digits()};
    for (const auto& [column, coefficient] : row.terms) {
        if (column < 0) limit = limit + Exact{negated(coefficient).all_digits()};
        if (column >= 0) constraint.terms.push_back({column, real_of({coefficient})});
    }
    constraint.limit = limit.real();
    return constraint;
}

}  // namespace

int WrittenProgram::column(const Input& input, std::size_t line, std::string_view name) {
    const int number = names.insert(name);
    if (std::cmp_equal(number, columns.size())) {
        input.check_limit(line, names.size(), input.limits().items, "variable");
        columns.push_back({.line = line});
    }
    return number;
}

Decimal negated(Decimal number) {
    number.digits = -number.digits;
    number.significant.digits = -number.significant.digits;
    return number;
}

std::optional<WrittenProgram::Amount> parse_amount(const Input& input, std::size_t line,
                                                   std::string_view text) {
    using Amount = WrittenProgram::Amount;
    const Amount infinity{.infinite = text.starts_with('-') ? -1 : 1};
    const std::string_view size =
        text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    const auto number = parse_decimal(text, '.');
    if (!number || text.find_first_of(",'") != std::string_view::npos) {
        if (is_one_of(lower_case(size), {"inf", "infinity"})) return infinity;
        return std::nullopt;
    }
    if (std::abs(number->digits) > max_total) {
        double real = HUGE_VAL;
        std::from_chars(size.data(), size.data() + size.size(), real);
        if (real >= 1e20) return infinity;
    }
    return Amount{expect_number(input, line, "number", text, number)};
}

void WrittenProgram::drop_stand_in() {
    if (columns.empty()) return;
    const int last = static_cast<int>(columns.size()) - 1;
    const auto idle = [&](const Row& row) {
        return std::ranges::all_of(row.terms, [&](const Term& term) {
            return term.column != last || term.coefficient.is_zero();
        });
    };
    const Column& x = columns.back();
    const bool constant =
        names[last] == constant_variable && real_of(x.lower) == 1 && real_of(x.upper) == 1;
    const bool filler = last == 0 && names[last] == "unused" && !x.integer && idle(objective);
    if ((!constant && !filler) || !std::ranges::all_of(rows, idle)) return;
    columns.pop_back();
    for (Term& term : objective.terms) {
        if (term.column == last) term.column = -1;
    }
    for (Row& row : rows)
        std::erase_if(row.terms, [&](const Term& term) { return term.column == last; });
}

Names WrittenProgram::column_names() const {
    Names own;
    for (std::size_t i = 0; i < columns.size(); ++i) own.push_back(names[i]);
    return own;
}

Document<MixedProgram> to_mixed_document(const Input& input, const WrittenProgram& file) {
    std::vector<MixedProgram::Variable> variables;
    for (const auto& [lower, upper, integer, line] : file.columns) {
        const auto& x = variables.emplace_back(
            MixedProgram::Variable{real_of(lower), real_of(upper), 0, integer});
        if ((integer ? std::ceil(x.lower) : x.lower) > x.upper || lower.infinite > 0 ||
            upper.infinite < 0)
            input.fail(line, "the variable " + quote(file.names[variables.size() - 1]) +
                                 " has no value between its bounds");
    }
    std::vector<MixedProgram::Constraint> constraints;
    Names groups;
    for (std::size_t entries = 0; const WrittenProgram::Row& row : file.rows) {
        input.check_limit(row.line, constraints.size() + 1, input.limits().groups, "constraint");
        input.check_limit(row.line, entries += row.terms.size(), input.limits().entries, "term");
        constraints.push_back(mixed_row(row));
        groups.push_back(row.name);
    }
    const int sign = file.maximize ? -1 : 1;
    // As a constraint, the objective has its repeated terms added up, and its constant on the other
    // side.
    const MixedProgram aim{variables, {mixed_row(file.objective)}};
    for (const auto [i, cost] : aim.constraints()[0].terms) variables[i].cost = sign * cost;
    return {.instance = {std::move(variables), std::move(constraints),
                         (-sign * aim.constraints()[0].limit) + 0.0},
            .items = file.column_names(),
            .groups = std::move(groups),
            .sign = sign};
}

}  // namespace reductio::internal
