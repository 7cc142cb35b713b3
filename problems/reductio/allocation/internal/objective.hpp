#pragma once

#include <span>
#include <vector>

#include "reductio/allocation/allocation.hpp"

// From one makespan for each scenario to the objective, which never falls as a makespan rises.

namespace reductio::internal {

/// Whether every makespan counts in full.
inline bool is_plain_sum(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    return data.objective == Combine::sum && data.shift == 0 && !data.tail;
}

/// How often each of these makespans, less the shift, is in the objective. On any other makespans
/// the same counts give at most their objective.
[[nodiscard]] std::vector<Value> counts_at(const Allocation& instance,
                                           std::span<const Value> makespans);

[[nodiscard]] Value objective_of(const Allocation& instance, std::span<const Value> makespans);

/// The height below which a makespan does not matter: the shift, the least makespan in the tail, or
/// the worst.
[[nodiscard]] Value level_of(const Allocation& instance, std::span<const Value> makespans);

/// As files call it: "sum", "worst", "tail" or "overtime".
[[nodiscard]] std::string objective_name(const Allocation& instance);

}  // namespace reductio::internal
