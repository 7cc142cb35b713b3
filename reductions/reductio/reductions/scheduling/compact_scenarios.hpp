#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// The presolve of `Mm2`, `Sm2`, `Mm` and `Sm`. Linear expected time.
///
/// Jobs that take no time leave their scenarios. A scenario that then has one job or none, and any
/// scenario on one machine, has its total as its makespan in every solution, and is dropped. Equal
/// scenarios become one, which in a sum carries all their weights. Jobs that are left in no
/// scenario are dropped too, and `lift` puts them on the first machine. The rest keep their order.
///
/// Law: for a sum, affine, with the weighted totals of the dropped scenarios as the offset. For a
/// maximum, monotone: the larger of the target's value and the largest such total. Both keep
/// ratios.
template <class P>
struct CompactScenarios : Between<P, P, "compact-scenarios"> {
    Estimate estimate(const Shape& source) const;
    Reduced<P, P> apply(const P& source) const;
};

extern template struct CompactScenarios<Mm2>;
extern template struct CompactScenarios<Sm2>;
extern template struct CompactScenarios<Mm>;
extern template struct CompactScenarios<Sm>;

}  // namespace reductio
