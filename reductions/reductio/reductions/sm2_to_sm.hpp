#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// The sum of makespans on two machines, as a case of any number. Constant time.
///
/// Law: affine, with the same solutions and values.
struct Sm2ToSm {
    using Source = Sm2;
    using Target = Sm;
    static constexpr std::string_view name = "sm2-to-sm";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Sm2, Sm> apply(const Sm2& source) const;
};

}  // namespace reductio
