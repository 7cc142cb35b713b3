#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// Theorem 5: the largest makespan over scenarios is a case of vector scheduling. Linear time and
/// memory, since the vectors are sparse.
///
/// Each scenario is a dimension, in which its jobs weigh their times and all others nothing. A
/// machine's load in a dimension is then its load in that scenario.
///
/// Law: affine, with the same solutions and the same values, so every ratio carries over.
struct MmToVectorScheduling {
    using Source = Mm;
    using Target = VectorScheduling;
    static constexpr std::string_view name = "mm-to-vector-scheduling";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Mm, VectorScheduling> apply(const Mm& source) const;
};

}  // namespace reductio
