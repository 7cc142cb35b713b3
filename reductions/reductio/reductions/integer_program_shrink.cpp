#include "reductio/reductions/integer_program_shrink.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "reductio/integer_program/internal/conflict_graph.hpp"
#include "reductio/integer_program/internal/presolve.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

using namespace internal::integer;

Estimate IntegerProgramShrink::estimate(const Shape& source) const {
    return {.target = source, .presolve = true};
}

Reduced<IntegerProgram, IntegerProgram> IntegerProgramShrink::apply(const Source& source,
                                                                    const Control& control) const {
    const Control part = control.share(0.25);
    Allowance allowance{part};
    auto presolved = presolve(source, source.variables(), allowance);
    if (!presolved) return {source, Affine{}, same_solution, same_solution};
    const auto map = std::make_shared<const Substitution>(std::move(presolved->substitution));
    return {presolved->program, Affine{.offset = map->offset, .embedded = Fit::no_worse},
            [map](const Solution& values) { return map->lift(values); },
            [map, target = presolved->program](const Solution& values) {
                return map->project(values, target);
            }};
}

Estimate IntegerProgramMergeCliques::estimate(const Shape& source) const {
    // Each literal that a clique gains takes work.
    const double gained = std::min(source.groups * source.items,
                                   1e5 + source.items + ConflictGraph::merging_work(source));
    Shape target = source;
    target.entries += gained;
    target.widest = source.items;
    return {.target = target, .ratio = same_ratio()};
}

Reduced<IntegerProgram, IntegerProgram> IntegerProgramMergeCliques::apply(
    const Source& source, const Control& control) const {
    const Control part = control.share(0.25);
    Allowance allowance{part, ConflictGraph::merging_work(source.shape())};
    return {ConflictGraph{source, allowance}.merged(allowance), Affine{}, same_solution,
            same_solution};
}

IntegerProgram IntegerProgramMergeCliques::generate(Generator& generator) {
    const int count = generator.items(2, 6);
    std::vector<Variable> variables(count);
    for (Variable& variable : variables) variable.cost = generator.number(-3, 3);
    auto constraints = generator.list(0, generator.scaled(12, 3), [&] {
        Constraint constraint{.limit = generator.number(1, 3)};
        for (const int variable : generator.subset(count, 2, 3)) {
            const Value weight = std::max<Value>(1, constraint.limit - generator.index(2));
            constraint.terms.push_back({variable, generator.index(5) == 4 ? -weight : weight});
        }
        for (const Term& term : constraint.terms)
            constraint.limit += std::min<Value>(term.coefficient, 0);
        return constraint;
    });
    return {std::move(variables), std::move(constraints)};
}

}  // namespace reductio
