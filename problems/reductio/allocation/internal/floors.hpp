#pragma once

#include <vector>

#include "reductio/allocation/allocation.hpp"
#include "reductio/core/control.hpp"

namespace reductio::internal {

/// For each scenario, a makespan that no feasible plan goes below, and that is at most its ceiling:
/// its own optimum, the work that is pinned to one machine, or the work that the allowed moves
/// cannot take off a machine. Near-linear.
[[nodiscard]] std::vector<Value> allocation_floors(const Allocation& instance,
                                                   const Control& control);

/// The objective of those floors. Under a limit of `K` moves, a sum or overtime is also at least
/// today's less the `K` largest amounts that single jobs could take off the scenarios' busiest
/// machines.
[[nodiscard]] Value allocation_bound(const Allocation& instance, std::vector<Value> floors,
                                     const Control& control);

}  // namespace reductio::internal
