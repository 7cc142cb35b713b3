#include "reductio/integer_program/internal/whole_search.hpp"

#include <algorithm>
#include <cmath>

#include "reductio/integer_program/internal/decimals.hpp"
#include "reductio/integer_program/internal/joint_search.hpp"
#include "reductio/integer_program/internal/linear_form.hpp"
#include "reductio/integer_program/internal/linear_relaxation.hpp"
#include "reductio/integer_program/internal/whole_form.hpp"

namespace reductio::internal::mixed {
namespace {

Outcome<IntegerProgram> glance(const IntegerProgram& program, const Control& control) {
    return integer::joint_search(program, {control.share(0.3)},
                                 1e7 + (100 * integer::size_of(program)));
}

/// Whether the row, divided by `divisor`, has whole numbers only.
bool divides(double divisor, const Row& row) {
    const Digits unit = shortest_decimal(divisor);
    const auto fits = [&](double number) {
        const auto [down, up] = shifted(shortest_decimal(number), unit.places);
        return down == up && magnitude(down) < Wide{1} << 100 && down % unit.digits == 0;
    };
    return fits(row.limit) &&
           std::ranges::all_of(row.terms, fits, &MixedProgram::Term::coefficient);
}

}  // namespace

RaySearch find_ray(const MixedProgram& program, const Control& control) {
    Ranges steps;
    bool tempted = false;
    for (const auto& [lower, upper, cost, whole] : program.variables()) {
        steps.push_back({std::isinf(lower) ? -longest_ray : 0, std::isinf(upper) ? longest_ray : 0,
                         cost, true});
        tempted = tempted || (cost != 0 && std::isinf(cost > 0 ? lower : upper));
    }
    if (!tempted) return {.none = true};
    std::vector<Row> rows = program.constraints();
    for (Row& row : rows) row.limit = 0;
    const WholeForm form{{steps, std::move(rows)}, steps};
    LinearRelaxation relaxation{form.columns, integer::costs_of(form.program)};
    std::vector<IntegerRow> cone;
    for (const integer::Constraint& row : form.program.constraints())
        cone.push_back(integer::row_of(row));
    relaxation.add_rows(std::move(cone));
    relaxation.solve(max_total, 1'000'000, [&] { return control.stopped(); });
    if (relaxation.bound() >= 0) return {.none = form.exact_cost};

    // Short rays are the easiest to find.
    for (const Value longest : {Value{1}, Value{100}, static_cast<Value>(longest_ray)}) {
        auto variables = form.program.variables();
        auto constraints = form.program.constraints();
        auto& cheaper = constraints.emplace_back(integer::Constraint{.limit = -1});
        for (int i = 0; auto& x : variables) {
            cheaper.terms.push_back({i++, x.cost});
            x = {std::max(x.lower, -longest), std::min(x.upper, longest)};
        }
        const auto found = glance({std::move(variables), std::move(constraints)}, control).solution;
        if (found && is_ray(program, *found)) return {*found};
    }
    return {};
}

std::optional<Ranges> whole_ranges(const MixedProgram& program, const Control& control) {
    Box box = enclose(program, std::nullopt, false, control);
    if (box.proven &&
        std::ranges::all_of(box.ranges, [](const auto& x) { return x.upper - x.lower < 1e4; }))
        return std::move(box.ranges);
    std::optional<double> cap;
    const auto found = glance(WholeForm{program, box.ranges}.program, control).solution;
    if (found && meets_exactly(program, *found))
        cap = program.evaluate({{found->begin(), found->end()}});
    box = enclose(program, cap, false, control);
    if (!box.proven && find_ray(program, control).none) box = enclose(program, cap, true, control);
    return box.proven ? std::optional{std::move(box.ranges)} : std::nullopt;
}

// An equation of whole multiples settles its last variable. The others count only all together:
// once the whole variables are fixed, rows of the forms `x <= b` and `x - y <= b` with a whole `b`
// have whole corners.
MixedProgram with_implied_wholes(const MixedProgram& program) {
    Ranges variables = program.variables();
    const auto loose = [&](const Row& row) {
        std::vector<MixedProgram::Term> terms;
        std::ranges::copy_if(row.terms, std::back_inserter(terms),
                             [&](const auto& term) { return !variables[term.variable].whole; });
        return terms;
    };
    for (const Row& row : program.constraints()) {
        const auto terms = loose(row);
        if (row.relation != MixedProgram::Relation::equal || terms.size() != 1) continue;
        auto& x = variables[terms[0].variable];
        x.whole = std::ceil(x.lower) <= x.upper && divides(terms[0].coefficient, row);
    }
    const bool corners =
        std::ranges::all_of(
            program.constraints(),
            [&](const Row& row) {
                const auto terms = loose(row);
                return terms.empty() ||
                       ((terms.size() == 1 ||
                         (terms.size() == 2 && terms[0].coefficient == -terms[1].coefficient)) &&
                        divides(terms[0].coefficient, row));
            }) &&
        std::ranges::all_of(variables, [](const auto& x) {
            return x.whole || (x.lower == std::trunc(x.lower) && x.upper == std::trunc(x.upper));
        });
    for (auto& x : variables) x.whole = x.whole || corners;
    return {std::move(variables), program.constraints(), program.constant()};
}

}  // namespace reductio::internal::mixed
