#pragma once

#include "reductio/integer_program/model.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/set_systems/set_systems.hpp"

namespace reductio {

/// A binary for each set, and exactly one of those that hold an element. Linear time.
///
/// Law: equisatisfiable.
struct ExactCoverToIntegerProgram
    : Between<ExactCover, IntegerProgram, "exact-cover-to-integer-program"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        Model model;
        const auto take = model.binaries("take", source.sets().size());
        for (const auto holding : source.sets().transposed(source.element_count()))
            model.exactly(1, take.pick(holding));
        return {model.program(), Equisatisfiable{}, gadgets::as_choices, gadgets::as_values};
    }
};

}  // namespace reductio
