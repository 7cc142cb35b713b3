#include "reductio/reductions/integer_program/integer_program_merge_cliques.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/integer_program/internal/conflict_graph.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

Estimate IntegerProgramMergeCliques::estimate(const Shape& source) const {
    // Each literal that a clique gains takes work.
    const double gained =
        std::min(source.groups * source.items,
                 1e5 + source.items + internal::integer::ConflictGraph::merging_work(source));
    Shape target = source;
    target.entries += gained;
    target.widest = source.items;
    return {.target = target, .ratio = same_ratio()};
}

Reduced<IntegerProgram, IntegerProgram> IntegerProgramMergeCliques::apply(
    const Source& source, const Control& control) const {
    using namespace internal::integer;
    const Control part = control.share(0.25);
    Allowance allowance{part, ConflictGraph::merging_work(source.shape())};
    return {ConflictGraph{source, allowance}.merged(allowance), Affine{}, same_solution,
            same_solution};
}

IntegerProgram IntegerProgramMergeCliques::generate(Generator& generator) {
    using namespace internal::integer;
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
