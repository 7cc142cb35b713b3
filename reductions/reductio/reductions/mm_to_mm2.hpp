#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Opens the two-machine results to an `Mm` that has two machines. Constant time.
///
/// Law: affine, with the same solutions and values.
struct MmToMm2 {
    using Source = Mm;
    using Target = Mm2;
    static constexpr std::string_view name = "mm-to-mm2";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Mm, Mm2> apply(const Mm& source) const;
    [[nodiscard]] static Mm generate(Generator& generator);
};

}  // namespace reductio
