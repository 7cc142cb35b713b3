#include "reductio/integer_program/internal/random_program.hpp"

#include <array>
#include <utility>

#include "reductio/verify/generator.hpp"

namespace reductio::internal {

namespace {

/// Large coefficients that differ by little stand beside ones, and every constraint is tight at one
/// point. Floating point then takes different rows for parallel, and vertices for integral.
IntegerProgram nearly_singular_program(Generator& generator) {
    const int count = generator.count(2, 3);
    const Value upper = count == 2 ? 24 : 8;
    const Value large =
        std::array<Value, 3>{10'000, 100'000'000, Value{1} << 52}[generator.index(3)];
    const auto coefficient = [&] {
        const int kind = generator.index(6);
        const Value size = kind < 4 ? large - generator.index(1000) : 1;
        return kind % 2 == 0 ? size : -size;
    };
    std::vector<IntegerProgram::Variable> variables;
    std::vector<Value> planted;
    for (int i = 0; i < count; ++i) {
        variables.push_back({0, upper, coefficient()});
        planted.push_back(generator.index(static_cast<int>(upper) + 1));
    }
    auto constraints = generator.list(2, 4, [&] {
        IntegerProgram::Constraint constraint;
        for (const int i : generator.subset(count, 2, 3)) {
            constraint.terms.push_back({i, coefficient()});
            constraint.limit += constraint.terms.back().coefficient * planted[i];
        }
        constraint.relation = static_cast<IntegerProgram::Relation>(generator.index(3));
        return constraint;
    });
    return {std::move(variables), std::move(constraints)};
}

}  // namespace

IntegerProgram random_program(Generator& generator) {
    const bool large = generator.size() > 0;
    const Value largest = max_total / generator.scaled(32, 8);
    if (!large && generator.index(4) == 3) return nearly_singular_program(generator);
    auto variables = generator.list(0, generator.scaled(5), [&] {
        const Value lower = generator.number(-2, 2);
        const Value upper = lower + generator.number(0, 3);
        return IntegerProgram::Variable{lower, upper, generator.number(-largest, largest)};
    });
    auto constraints = generator.list(0, generator.scaled(4), [&] {
        // The limit lies near the sum at some point, since any other makes the constraint trivial.
        IntegerProgram::Constraint constraint;
        for (const int i :
             generator.subset(static_cast<int>(variables.size()), 0, generator.scaled(5))) {
            const Value coefficient = generator.number(-largest, largest);
            constraint.terms.push_back({i, coefficient});
            // Many constraints have a solution only if they share their point.
            const auto [lower, upper] = std::pair{variables[i].lower, variables[i].upper};
            constraint.limit +=
                coefficient * (large ? (lower + upper) / 2 : generator.number(lower, upper));
        }
        if (!large) constraint.limit += generator.number(-1, 1);
        constraint.relation = static_cast<IntegerProgram::Relation>(generator.index(3));
        return constraint;
    });
    return {std::move(variables), std::move(constraints)};
}

}  // namespace reductio::internal
