#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Rounds the semidefinite relaxation, with triangle inequalities, of MAX-NAE-SAT with at most
/// three literals a clause. Its bound is proven by a Cholesky factorisation of the dual.
///
/// Rounding a projection `x` by `clamp(4.072 x)` keeps 0.9089 of a clause's relaxed worth in
/// expectation, a little more than Zwick's outward rotation. Each rounding is then improved by
/// single flips, and rounding goes on until the best is within Zwick's 0.90871 of the proven bound,
/// so the guarantee holds for the run itself. With clauses of two literals the aim is 0.87856, by
/// random hyperplanes. A run that falls short promises only the ratio of its value to its bound.
struct Nae3Sdp {
    using Problem = MaxNaeSat;
    static constexpr std::string_view name = "nae3-sdp";

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Forecast forecast(const Shape& shape) const;

    [[nodiscard]] Outcome<MaxNaeSat> run(const MaxNaeSat& instance,
                                         const Context<MaxNaeSat>& context) const;
    [[nodiscard]] static MaxNaeSat generate(Generator& generator);
};

}  // namespace reductio
