#include "reductio/integer_program/internal/random_program.hpp"

#include <utility>

#include "reductio/verify/generator.hpp"

namespace reductio::internal {

IntegerProgram random_program(Generator& generator, Value largest) {
    auto variables = generator.list(0, 5, [&] {
        const Value lower = generator.number(-2, 2);
        const Value upper = lower + generator.number(0, 3);
        return IntegerProgram::Variable{lower, upper, generator.number(-largest, largest)};
    });
    auto constraints = generator.list(0, 4, [&] {
        // The limit lies near the sum at some point, since any other makes the constraint trivial.
        IntegerProgram::Constraint constraint;
        for (const int i : generator.subset(static_cast<int>(variables.size()), 0, 5)) {
            const Value coefficient = generator.number(-largest, largest);
            constraint.terms.push_back({i, coefficient});
            constraint.limit +=
                coefficient * generator.number(variables[i].lower, variables[i].upper);
        }
        constraint.limit += generator.number(-1, 1);
        constraint.relation = static_cast<IntegerProgram::Relation>(generator.index(3));
        return constraint;
    });
    return {std::move(variables), std::move(constraints)};
}

}  // namespace reductio::internal
