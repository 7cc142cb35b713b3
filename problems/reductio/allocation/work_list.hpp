#pragma once

#include <vector>

#include "reductio/allocation/allocation.hpp"

// From a plan to the work of carrying it out. Each function throws `InvalidSolution` for a
// malformed plan.

namespace reductio {

/// A plan of no higher value, and feasible if `plan` is, with fewer moves where that is easy. The
/// objective does not count moves, so a solver's plan may hold many that gain nothing. This renames
/// the machines to agree with today's plan, and takes back moves one by one and in pairs.
[[nodiscard]] Assignment with_fewer_moves(const Allocation& instance, Assignment plan);

struct AllocationMove {
    int job = 0;
    /// A machine, `Allocation::new_job` or `Allocation::elsewhere`.
    int from = 0;
    int to = 0;
    /// What the value falls by, after the moves before this one. It may be negative, where a move
    /// only makes room or is forced. It is 0 for a job that was on no machine.
    Value saving = 0;

    bool operator==(const AllocationMove&) const = default;
};

/// The jobs that `plan` has in another place than today. Those that are on no machine come first.
/// Each further move is the one that saves most at that point (in a list of thousands, by prices
/// that may be some moves old), so the savings add up to the gain over today's plan with those
/// first jobs in place. A part of the list may overfill a machine or break a group.
[[nodiscard]] std::vector<AllocationMove> work_list(const Allocation& instance,
                                                    const Assignment& plan);

}  // namespace reductio
