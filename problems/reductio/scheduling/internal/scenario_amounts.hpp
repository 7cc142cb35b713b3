#pragma once

#include <utility>
#include <vector>

#include "reductio/kernels/loads/amounts.hpp"
#include "reductio/scheduling/scenarios.hpp"

namespace reductio::internal {

/// One row a scenario, with the times of those of its jobs that take any.
inline Amounts by_dimension(const Scenarios& scenarios) {
    Rows rows;
    std::vector<Value> times;
    rows.reserve(scenarios.size(), scenarios.rows().entries().size());
    times.reserve(scenarios.rows().entries().size());
    std::vector<int> jobs;
    for (const auto scenario : scenarios.rows()) {
        jobs.clear();
        for (const int job : scenario) {
            if (scenarios.times()[job] == 0) continue;
            jobs.push_back(job);
            times.push_back(scenarios.times()[job]);
        }
        rows.push_back(jobs);
    }
    return {scenarios.job_count(), std::move(rows), std::move(times)};
}

}  // namespace reductio::internal
