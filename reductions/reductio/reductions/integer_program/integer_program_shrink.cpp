#include "reductio/reductions/integer_program/integer_program_shrink.hpp"

#include <memory>
#include <utility>

#include "reductio/integer_program/internal/presolve.hpp"

namespace reductio {

Estimate IntegerProgramShrink::estimate(const Shape& source) const {
    return {.target = source, .presolve = true};
}

Reduced<IntegerProgram, IntegerProgram> IntegerProgramShrink::apply(const Source& source,
                                                                    const Control& control) const {
    using namespace internal::integer;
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

}  // namespace reductio
