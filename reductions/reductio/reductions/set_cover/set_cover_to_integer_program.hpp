#pragma once

#include "reductio/models/formulations.hpp"
#include "reductio/models/to_program.hpp"

namespace reductio {

/// A binary for each set, and a row for each element.
///
/// Law: affine, with equal costs.
struct SetCoverToIntegerProgram : ToProgram<SetCover> {
    Estimate estimate(const Shape& source) const {
        return {.target = source, .ratio = same_ratio()};
    }
};

}  // namespace reductio
