#pragma once

#include "reductio/integer_program/model.hpp"
#include "reductio/knapsack/knapsack.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {

/// A binary for each item, and one row for the capacity.
///
/// Law: affine, `profit = -cost`.
struct KnapsackToIntegerProgram : Between<Knapsack, IntegerProgram, "knapsack-to-integer-program"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Knapsack& source) const {
        Model model;
        const auto take = model.binaries("take", source.item_count());
        model.require(take.dot(source.weights()) <= source.capacity());
        model.maximize(take.dot(source.profits()));
        return {model.program(), model.law(), gadgets::as_choices, gadgets::as_values};
    }
};

}  // namespace reductio
