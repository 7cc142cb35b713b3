#pragma once

#include <optional>
#include <vector>

#include "reductio/allocation/allocation.hpp"

namespace reductio::internal {

/// A count that shows that an allocation has no feasible plan.
struct RuleConflict {
    enum class Kind {
        total_size,  ///< all jobs need more than all machines hold
        large_job,   ///< one job needs more than any of its machines holds
        pins,        ///< the jobs that are pinned within some machines need more than those hold
        moves,       ///< the other rules need more moves than are allowed
        groups,      ///< a group cannot stay apart or together, under its pins and the other groups
    };

    Kind kind;
    Value needed;
    Value available;
    std::vector<int> jobs{};
    std::vector<int> machines{};
};

/// Near-linear. Finding none proves nothing, since packing sizes is NP-hard.
[[nodiscard]] std::optional<RuleConflict> find_conflict(const Allocation& instance);

/// A plan that obeys the pins and tries for the other rules, blind to the objective. As many jobs
/// as fit stay where `wish` has them; it may be empty, or negative for a job. The rest go, largest
/// first, to the fullest machine that has room.
[[nodiscard]] Assignment pack_jobs(const Allocation& instance, const Assignment& wish);

}  // namespace reductio::internal
