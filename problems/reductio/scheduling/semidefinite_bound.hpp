#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// A proven bound on the sum of makespans, on any number of machines.
///
/// Pair weights are tuned as for `Sm2RelaxToMaxCut`, over the partitions of each small scenario.
/// The weight between different machines is then bounded by the semidefinite relaxation of Frieze
/// and Jerrum, with a Cholesky factorisation as the proof. The bound is never below the sum of the
/// scenarios' own. It takes about a second on everyday input and grows linearly beyond it. The
/// solution is the start, or else that of a quick local search.
struct SemidefiniteBound {
    using Problem = Sm;
    static constexpr std::string_view name = "semidefinite-bound";
    static constexpr Gives gives{.bounds = true};

    [[nodiscard]] Outcome<Sm> run(const Sm& instance, const Context<Sm>& context) const;
};

}  // namespace reductio
