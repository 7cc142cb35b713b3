#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// The sum of makespans on two machines, as a case of any number. Constant time.
///
/// Law: affine, with the same solutions and values.
struct Sm2ToSm : Between<Sm2, Sm, "sm2-to-sm"> {
    Estimate estimate(const Shape& source) const {
        return {.target = source, .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const Sm2& source) const {
        return {Sm{source.scenarios(), 2}, Affine{}, same_solution, same_solution};
    }
};

}  // namespace reductio
