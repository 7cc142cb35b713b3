#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// `IntegerProgramToMaxSat` for the programs that are MaxSAT already: over binaries, with rows that
/// each say a clause or an at-most-one, at whatever scale. Covering, packing and partitioning are
/// such. The target has linear size, so the planner can count on it.
struct ClauseProgramToMaxSat {
    using Source = IntegerProgram;
    using Target = MaxSat;
    static constexpr std::string_view name = "clause-program-to-max-sat";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Source& source) const;
    [[nodiscard]] Refusal refusal(const Source& source) const;
    [[nodiscard]] static Source generate(Generator& generator);
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
