#include "reductio/reductions/set_cover_to_integer_program.hpp"

#include "reductio/internal/subset_program.hpp"

namespace reductio {

Estimate SetCoverToIntegerProgram::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio()};
}

Reduced<SetCover, IntegerProgram> SetCoverToIntegerProgram::apply(const SetCover& source) const {
    Model model;
    const auto take = model.binaries("take", source.sets().size());
    for (const auto holding : source.holders()) model.at_least_one(take.pick(holding));
    model.minimize(take.dot(source.costs()));
    return internal::subset_program<SetCover>(model);
}

}  // namespace reductio
