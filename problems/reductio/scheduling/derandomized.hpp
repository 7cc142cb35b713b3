#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// A deterministic 3/2 for SM2 with scenarios of any size, which the paper leaves open. It fixes
/// the jobs of the random assignment one by one, by conditional expectations, and does so twice.
///
/// The first pass earns the guarantee, in integers and nearly linear time. Lay a scenario's jobs
/// around a circle of length `P`, and pair each point with the opposite one. A stretch whose two
/// sides are on different machines adds its length to both, so such stretches bound the lighter
/// load from below. At random they make up `min(P / 2, P - longest) / 2`, which leaves a makespan
/// of at most `3/2 max(P / 2, longest)`. Those maxima, added up, are the bound that is reported.
///
/// The second pass follows the expected makespan itself, from each scenario's distribution of
/// subset sums. It usually ends better, and then its schedule is returned. Times are rounded so
/// that a scenario of `s` jobs has at most `64 s / epsilon` sums, or fewer to keep within a second.
/// If none is rounded and no scenario has over 62 jobs, the value is at most the random mean.
struct Derandomized {
    using Problem = Sm2;
    static constexpr std::string_view name = "derandomized";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Sm2> run(const Sm2& instance, const Context<Sm2>& context) const;
};

}  // namespace reductio
