#pragma once

#include <vector>

#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/numbers/gadgets.hpp"

namespace reductio {

/// Each number is a job's time and penalty, and the target is every deadline (Karp, 1972). The jobs
/// on time add up to the target at most. Linear time.
///
/// Law: yes if the penalty is the total less the target.
struct SubsetSumToJobSequencing
    : Between<SubsetSum, JobSequencing, "subset-sum-to-job-sequencing"> {
    Estimate estimate(const Shape& source) const { return gadgets::with_many_choices(source); }

    Reduced<Source, Target> apply(const Source& source) const {
        const std::vector<Value>& numbers = source.numbers();
        const JobSequencing jobs{numbers, std::vector<Value>(numbers.size(), source.target()),
                                 numbers};
        return {
            jobs, Threshold{gadgets::total_of(numbers) - source.target()},
            [jobs](const std::vector<int>& order) { return gadgets::the_others(jobs.late(order)); },
            [](const Assignment& taken) {
                return gadgets::flagged_first(gadgets::in_turn(taken.size()), taken);
            }};
    }
};

}  // namespace reductio
