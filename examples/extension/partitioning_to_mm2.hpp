#pragma once

#include <numeric>
#include <reductio/reductio.hpp>
#include <string_view>
#include <vector>

#include "number_partitioning.hpp"

/// The numbers become the jobs of a single scenario. Its makespan is the larger sum, so the two
/// sums differ by twice the makespan less the total.
struct PartitioningToMm2
    : reductio::Between<NumberPartitioning, reductio::Mm2, "partitioning-to-mm2"> {
    [[nodiscard]] reductio::Reduced<Source, Target> apply(const Source& source) const {
        using namespace reductio;
        std::vector<int> every_job(source.numbers.size());
        std::iota(every_job.begin(), every_job.end(), 0);
        Rows one_scenario;
        one_scenario.push_back(every_job);

        const Scenarios scenarios{source.numbers, one_scenario};
        const auto difference = [total = scenarios.total(0)](Value makespan) {
            return 2 * makespan - total;
        };
        return {Mm2{scenarios}, Monotone{difference}, same_solution, same_solution};
    }
};
