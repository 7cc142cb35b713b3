#pragma once

#include "reductio/allocation/allocation.hpp"
#include "reductio/io/document.hpp"

namespace reductio {

/// Gives a place to each job that is negative in `plan`, or to all if that is empty, without a look
/// at the scenarios. In the order of their `names`, each goes to the machine with the fewest jobs
/// among those that its pins, its groups and the capacities leave. Jobs with pins or groups go
/// first. The result may break a rule where this order leads to a dead end, and knows no limit on
/// moves. Throws `InvalidSolution` for a malformed plan.
[[nodiscard]] Assignment deal_out(const Allocation& instance, Assignment plan = {},
                                  const Names& names = {});

}  // namespace reductio
