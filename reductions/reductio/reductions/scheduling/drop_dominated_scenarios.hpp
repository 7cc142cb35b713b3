#pragma once

#include <concepts>

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Presolve for the largest makespan: drops the scenarios that can never be the only worst one, and
/// the jobs that this leaves unused. Near-linear time.
///
/// The hardest scenario is kept, and proves a bound that every assignment reaches. So a scenario
/// whose total is within that bound can go, and so can one that lies inside another. The search for
/// a scenario around a given one looks at a limited number of candidates, largest first; on large,
/// dense instances it may miss some.
///
/// Law: affine, with equal values. Dropped jobs lift to the first machine.
template <class P>
    requires std::same_as<P, Mm2> || std::same_as<P, Mm>
struct DropDominatedScenarios : Between<P, P, "drop-dominated-scenarios"> {
    Estimate estimate(const Shape& source) const;
    Reduced<P, P> apply(const P& source, const Control& control = {}) const;
};

extern template struct DropDominatedScenarios<Mm2>;
extern template struct DropDominatedScenarios<Mm>;

}  // namespace reductio
