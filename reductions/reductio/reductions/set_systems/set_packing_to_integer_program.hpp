#pragma once

#include "reductio/integer_program/model.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/set_systems/set_systems.hpp"

namespace reductio {

/// A binary for each set, and at most one of those that hold an element. Linear time.
///
/// Law: weight = -cost.
struct SetPackingToIntegerProgram
    : Between<SetPacking, IntegerProgram, "set-packing-to-integer-program"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        Model model;
        const auto take = model.binaries("take", source.sets().size());
        for (const auto holding : source.sets().transposed(source.element_count())) {
            if (holding.size() > 1) model.at_most_one(take.pick(holding));
        }
        model.maximize(take.dot(source.weights()));
        return {model.program(), model.law(), gadgets::as_choices, gadgets::as_values};
    }
};

}  // namespace reductio
