#include "reductio/reductions/mm_to_vector_scheduling.hpp"

#include <utility>
#include <vector>

namespace reductio {

Estimate MmToVectorScheduling::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio()};
}

Reduced<Mm, VectorScheduling> MmToVectorScheduling::apply(const Mm& source) const {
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

}  // namespace reductio
