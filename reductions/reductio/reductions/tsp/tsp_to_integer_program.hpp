#pragma once

#include <algorithm>

#include "reductio/models/formulations.hpp"
#include "reductio/models/to_program.hpp"

namespace reductio {

/// A binary says that one city follows another, under the rows of `Model::circuit`. Quadratic in
/// size.
///
/// Law: affine, with the length as the cost.
struct TspToIntegerProgram : ToProgram<Tsp> {
    Estimate estimate(const Shape& source) const {
        const double n = source.items;
        return {.target = {n * (n + 1), std::max(n, 2.0), (n * n) + 3, 6 * n * n, std::max(n, 4.0)},
                .ratio = same_ratio()};
    }
};

}  // namespace reductio
