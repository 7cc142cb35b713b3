#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/any/any_instance.hpp"

// Where a solution's value comes from. This is the only part of the command that knows particular
// problems, and it uses only their public members. Each costs about one pass over the instance.

namespace reductio::cli {

struct MachineLoad {
    int machine = 0;
    Value load = 0;
};

/// One scenario, or one dimension of vector scheduling.
struct GroupLoads {
    std::size_t group = 0;
    Value weight = 1;
    /// The machines that have work in it, ascending.
    std::vector<MachineLoad> loads{};
};

struct Loads {
    /// What the largest load of a group is called.
    std::string_view measure;
    /// The largest load of each group.
    std::vector<Value> peaks;
    /// The groups with the highest peaks, highest first.
    std::vector<GroupLoads> worst{};
};

/// Nothing for a problem without machines.
[[nodiscard]] std::optional<Loads> loads_of(const AnyInstance& instance,
                                            const AnySolution& solution, std::size_t worst);

/// The edges or clauses that a solution treats alike.
struct Tally {
    std::string_view outcome;
    std::size_t count = 0;
    Value weight = 0;
};

/// Empty for a problem that does not add up weighted edges or clauses.
[[nodiscard]] std::vector<Tally> tallies_of(const AnyInstance& instance,
                                            const AnySolution& solution);

}  // namespace reductio::cli
