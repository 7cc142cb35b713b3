#pragma once

#include "reductio/models/formulations.hpp"
#include "reductio/models/to_program.hpp"

namespace reductio {

/// A binary for each item, and one row for the capacity.
///
/// Law: affine, `profit = -cost`.
struct KnapsackToIntegerProgram : ToProgram<Knapsack> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }
};

}  // namespace reductio
