#pragma once

#include "reductio/integer_program/model.hpp"
#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {

/// A binary for each number, and one equation. Linear time.
///
/// Law: equisatisfiable.
struct SubsetSumToIntegerProgram
    : Between<SubsetSum, IntegerProgram, "subset-sum-to-integer-program"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        Model model;
        const auto take = model.binaries("take", source.numbers().size());
        model.require(take.dot(source.numbers()) == source.target());
        return {model.program(), Equisatisfiable{}, gadgets::as_choices, gadgets::as_values};
    }
};

}  // namespace reductio
