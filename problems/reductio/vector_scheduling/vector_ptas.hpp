#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// Theorem 5.1: within `1 + epsilon` of the optimum, in time polynomial in the jobs and the
/// machines when the dimension `d` and `epsilon` are fixed. It needs no LP solver.
///
/// Small vectors of nearly the same direction are glued into bundles, so that a machine holds a
/// bounded number of items, and the items are rounded down to a grid. A machine's load is then one
/// of a bounded number `G` of grid points. A dynamic program whose state is the multiset of the
/// loads, of which there are at most `(m + 1)^G`, packs the items within a guessed load or proves
/// that the optimum is above it. Bisection ends when the value is within `1 + epsilon` of the
/// proven bound, so the answer carries its own proof.
///
/// `G` is exponential in `d` and a high power of `1 / epsilon`, so list scheduling and a local
/// search go first, and the program runs only if they leave a wider gap. If all its states fit in
/// 3e7 words, it runs to the end. If not, it takes turns with the search until the time limit, and
/// a run that is stopped promises nothing. Without a limit or a request to be exact, it throws
/// `NotApplicable` after a few seconds' work. It refuses outright if `d` times the number of jobs
/// is above 1e7.
struct VectorPtas {
    using Problem = VectorScheduling;
    static constexpr std::string_view name = "vector-ptas";

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    /// For the default `epsilon`.
    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
