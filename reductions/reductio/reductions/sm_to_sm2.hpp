#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Opens the two-machine results to an `Sm` that has two machines. Constant time.
///
/// Law: affine, with the same solutions and values.
struct SmToSm2 {
    using Source = Sm;
    using Target = Sm2;
    static constexpr std::string_view name = "sm-to-sm2";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Sm, Sm2> apply(const Sm& source) const;
    [[nodiscard]] static Sm generate(Generator& generator);
};

}  // namespace reductio
