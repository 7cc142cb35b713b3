#pragma once

#include "reductio/integer_program/model.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/set_cover/set_cover.hpp"

namespace reductio {

/// A binary for each set, and a row for each element.
///
/// Law: affine, with equal costs.
struct SetCoverToIntegerProgram
    : Between<SetCover, IntegerProgram, "set-cover-to-integer-program"> {
    Estimate estimate(const Shape& source) const {
        return {.target = source, .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const SetCover& source) const {
        Model model;
        const auto take = model.binaries("take", source.sets().size());
        for (const auto holding : source.holders()) model.at_least_one(take.pick(holding));
        model.minimize(take.dot(source.costs()));
        return {model.program(), model.law(), gadgets::as_choices, gadgets::as_values};
    }
};

}  // namespace reductio
