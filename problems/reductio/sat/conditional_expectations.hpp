#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Fixes one variable after another so that the expected weight, with the rest drawn at random,
/// never falls. Deterministic, in exact arithmetic and nearly linear time.
///
/// A random assignment satisfies a clause of `r` variables with probability `1 - 2^(1 - r)`. That
/// is the guarantee, for the shortest clause that can be both satisfied and violated: 7/8 at four.
struct ConditionalExpectations {
    using Problem = MaxNaeSat;
    static constexpr std::string_view name = "conditional-expectations";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<MaxNaeSat> run(const MaxNaeSat& instance,
                                         const Context<MaxNaeSat>& context) const;
};

}  // namespace reductio
