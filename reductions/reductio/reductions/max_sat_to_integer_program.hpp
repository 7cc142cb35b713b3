#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// MaxSAT as an integer program of linear size.
///
/// Each variable is a binary, and each clause a row that asks for a true literal. A soft clause of
/// two literals or more may instead pay its weight, through a binary of its own. A shorter one is
/// part of the objective.
///
/// Law: affine, with a constant for the shorter clauses. A solution may pay for a clause that
/// holds, so it lifts to one that is no worse.
struct MaxSatToIntegerProgram {
    using Source = MaxSat;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "max-sat-to-integer-program";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
