#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// MAX-NAE-SAT as an integer program of linear size.
///
/// Each variable is a binary, and each clause has one more that costs its weight. Two rows say
/// that, unless it is paid for, the clause has a true literal and a false one. Negating every
/// variable changes no clause, so the one that occurs most is false.
///
/// Law: affine, `weight = W - cost`, where `W` is the weight of the clauses with two literals or
/// more. A solution may pay for a clause that holds, so it lifts to one that is no worse.
struct MaxNaeSatToIntegerProgram {
    using Source = MaxNaeSat;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "max-nae-sat-to-integer-program";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
