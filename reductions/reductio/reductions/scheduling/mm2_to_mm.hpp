#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// The largest makespan on two machines, as a case of any number. Constant time.
///
/// Law: affine, with the same solutions and values.
struct Mm2ToMm : Between<Mm2, Mm, "mm2-to-mm"> {
    Estimate estimate(const Shape& source) const {
        return {.target = source, .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const Mm2& source) const {
        return {Mm{source.scenarios(), 2}, Affine{}, same_solution, same_solution};
    }
};

}  // namespace reductio
