#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "reductio/allocation/allocation.hpp"
#include "reductio/kernels/loads/amounts.hpp"
#include "reductio/kernels/loads/work_view.hpp"

/// An allocation as the kernels see it.
namespace reductio::internal {

inline WorkView work_of(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    return {data.scenarios, data.jobs, data.weights, data.work, data.paces};
}

/// One row a scenario, with its positive work.
Amounts by_dimension(const Allocation& instance);

/// For each scenario, a makespan that no plan exceeds: all its work at the slowest pace.
std::vector<Value> ceilings(const Allocation& instance);

/// The same jobs, machines, rules and objective, with only the scenarios that `keeps` takes.
Allocation::Data with_scenarios(const Allocation::Data& all,
                                const std::function<bool(std::size_t)>& keeps);

/// The instance with only the scenarios whose ceiling is above `floor`. For the worst case each has
/// the weight 1.
Allocation above(const Allocation& instance, Value floor);

/// The work of each job, if it is the same in all its scenarios.
std::optional<std::vector<Value>> common_times(const Allocation& instance);

/// Whether a pin keeps some job off some machine.
bool pins_bind(const Allocation& instance);

/// Whether some assignment has too many moves.
bool moves_bind(const Allocation& instance);

/// Whether some assignment breaks a rule.
bool rules_bind(const Allocation& instance);

/// Whether a job has pins of its own.
inline bool pinned(const Allocation& instance, std::size_t job) {
    const Rows& pins = instance.data().pins;
    return !pins.empty() && !pins[job].empty();
}

/// Without capacities, a machine holds everything.
inline Value capacity_of(const Allocation& instance, int machine) {
    return instance.data().capacities.empty() ? max_total : instance.data().capacities[machine];
}

}  // namespace reductio::internal
