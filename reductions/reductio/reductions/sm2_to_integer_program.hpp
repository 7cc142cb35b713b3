#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// SM2 as an integer program of linear size.
///
/// Each job is a binary that puts it on the second machine. The machines are interchangeable, so
/// the longest job of the heaviest scenario stays on the first. Each scenario has a bound `b` by
/// itself and an integer `z` that costs its weight `w`, and each of its loads is at most `b + z`. A
/// scenario whose total is `b` needs neither `z` nor rows.
///
/// Law: affine, `SM2 = sum of w * b, plus the cost`. A solution may leave a `z` higher than it
/// must, so it lifts to one that is no worse.
struct Sm2ToIntegerProgram {
    using Source = Sm2;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "sm2-to-integer-program";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source,
                                                const Control& control = {}) const;
};

}  // namespace reductio
