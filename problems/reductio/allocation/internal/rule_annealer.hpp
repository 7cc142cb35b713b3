#pragma once

#include <optional>

#include "reductio/allocation/allocation.hpp"
#include "reductio/kernels/loads/sum_state.hpp"
#include "reductio/search/cooling.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// One run of `anneal_within_rules`.
struct RuleRun {
    Temperatures range;
    /// In steps of about a nanosecond.
    double work;
    double swap_share;
    /// Makespans count as far as they are above this.
    Value floor;
    /// The run ends once their weighted sum is this low.
    Value goal;
    /// Where to add the work that was done, which is less if the goal is reached.
    double* done = nullptr;
};

/// Anneals from `start`, which must obey the pins, and returns the best feasible plan that it saw.
///
/// Capacities, groups and the limit on moves may be broken for a fee, so that single moves get
/// between plans that differ by an exchange. Each rule's fee rises while it is broken and falls
/// while it is kept, which holds the walk at the edge of the feasible plans.
[[nodiscard]] std::optional<Assignment> anneal_within_rules(const Allocation& instance,
                                                            const SumState::Layout& layout,
                                                            const Assignment& start,
                                                            const RuleRun& run, Rng& rng,
                                                            const Control& control);

}  // namespace reductio::internal
