#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// The largest makespan on two machines, as a case of any number. Constant time.
///
/// Law: affine, with the same solutions and values.
struct Mm2ToMm {
    using Source = Mm2;
    using Target = Mm;
    static constexpr std::string_view name = "mm2-to-mm";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Mm2, Mm> apply(const Mm2& source) const;
};

}  // namespace reductio
