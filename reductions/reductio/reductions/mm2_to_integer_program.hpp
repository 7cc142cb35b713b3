#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// MM2 as an integer program of linear size.
///
/// Each job is a binary that puts it on the second machine. The machines are interchangeable, so
/// the longest job of the heaviest scenario stays on the first. One integer `z` is the cost, and
/// each load is at most `B + z`, where `B` is the bound that the hardest scenario gives by itself.
/// A scenario whose total is within `B` needs no rows.
///
/// Law: affine, `MM2 = B + z`. A solution may leave `z` higher than it must, so it lifts to one
/// that is no worse.
struct Mm2ToIntegerProgram {
    using Source = Mm2;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "mm2-to-integer-program";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source,
                                                const Control& control = {}) const;
};

}  // namespace reductio
