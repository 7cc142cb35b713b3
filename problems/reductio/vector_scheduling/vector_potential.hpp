#pragma once

#include <cstddef>
#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// Theorem 5.2: a ratio of O(log d / log log d) in `d` dimensions, whatever the number `m` of
/// machines. Deterministic. Time is `m` for each job and at most `m` for each positive amount.
///
/// Measure loads in units of the bound `max(largest amount, largest total / m)`, and fix `a > 1`.
/// If the unplaced jobs went to random machines, the expected sum of `a^load` over all machines and
/// dimensions would be at most `m d e^(a-1)`. Each job in turn goes where it leaves that
/// expectation least, so the final sum is no larger. Take `T >= 1 / ln a` with
/// `a^T / T >= d^2 e^(a-1)`. The machines with a load above `T` then hold a volume of at most `m`,
/// and list scheduling spreads it so that no load rises by more than 2.
struct VectorPotential {
    using Problem = VectorScheduling;
    static constexpr std::string_view name = "vector-potential";

    /// The promise: `T + 2` for the best `a`, or `m` if that is less. It holds against the bound
    /// above, and is checked on each run.
    [[nodiscard]] static double ratio(std::size_t dimensions, int machines);

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
