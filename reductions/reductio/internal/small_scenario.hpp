#pragma once

#include <algorithm>
#include <vector>

#include "reductio/max_cut/max_cut.hpp"
#include "reductio/scheduling/scenarios.hpp"

namespace reductio::internal {

/// Appends the edges of Theorem 9 for a scenario of at most three jobs. Every cut of them is worth
/// `2 * factor` times the scenario's weight times its lighter load.
inline void add_small_scenario(const Scenarios& scenarios, std::size_t scenario, Value factor,
                               std::vector<Edge>& edges) {
    const auto jobs = scenarios[scenario];
    const auto& times = scenarios.times();
    const Value total = scenarios.total(scenario);
    const auto alone = [total](Value time) { return std::min(time, total - time); };
    for (std::size_t j = 0; j < jobs.size(); ++j) {
        for (std::size_t k = 0; k < j; ++k) {
            const Value one = times[jobs[j]];
            const Value other = times[jobs[k]];
            const Value weight = alone(one) + alone(other) - alone(total - one - other);
            if (weight == 0) continue;
            edges.push_back({jobs[k], jobs[j],
                             checked_multiply(checked_multiply(weight, factor),
                                              scenarios.weights()[scenario])});
        }
    }
}

}  // namespace reductio::internal
