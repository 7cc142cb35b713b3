#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"

namespace reductio {

/// The first terminal sends one unit to each of the others, and flow may use only the edges that
/// are paid for. Linear in size.
///
/// Law: affine, with the weight as the cost.
struct SteinerTreeToIntegerProgram
    : Between<SteinerTree, IntegerProgram, "steiner-tree-to-integer-program"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
