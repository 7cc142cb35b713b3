#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// MAX-CUT as an integer program of linear size.
///
/// Each vertex is a binary, and each edge has one more that costs its absolute weight. Two rows say
/// that, unless it is paid for, a positive edge is cut and a negative one is not. Exchanging the
/// sides changes no cut, so a vertex of the highest degree stays on side 0.
///
/// Law: affine, `cut = W - cost`, where `W` is the weight of the positive edges that are not loops.
/// A solution may pay more than it must, so it lifts to one that is no worse.
struct MaxCutToIntegerProgram {
    using Source = MaxCut;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "max-cut-to-integer-program";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
