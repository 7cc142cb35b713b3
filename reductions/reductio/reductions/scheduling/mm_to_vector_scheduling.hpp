#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// Theorem 5: the largest makespan over scenarios is a case of vector scheduling. Linear time and
/// memory, since the vectors are sparse.
///
/// Each scenario is a dimension, in which its jobs weigh their times and all others nothing. A
/// machine's load in a dimension is then its load in that scenario.
///
/// Law: affine, with the same solutions and the same values, so every ratio carries over.
struct MmToVectorScheduling : Between<Mm, VectorScheduling, "mm-to-vector-scheduling"> {
    Estimate estimate(const Shape& source) const {
        return {.target = source, .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const Mm& source) const {
        const Scenarios& scenarios = source.scenarios();
        Rows supports = scenarios.rows().transposed(scenarios.job_count());
        std::vector<Value> amounts;
        amounts.reserve(supports.entries().size());
        for (std::size_t job = 0; job < supports.size(); ++job) {
            amounts.insert(amounts.end(), supports[job].size(), scenarios.times()[job]);
        }
        return {VectorScheduling{scenarios.size(), std::move(supports), std::move(amounts),
                                 source.machines()},
                Affine{}, same_solution, same_solution};
    }
};

}  // namespace reductio
