#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/set_cover/set_cover.hpp"

namespace reductio {

/// A binary for each set, and a row for each element.
///
/// Law: affine, with equal costs.
struct SetCoverToIntegerProgram {
    using Source = SetCover;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "set-cover-to-integer-program";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
