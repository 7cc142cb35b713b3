#include "reductio/kernels/loads/scenario_bound.hpp"

#include <algorithm>
#include <numeric>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/loads/makespan_bound.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio::internal {

Value mean_or_longest(const WorkView& scenarios, std::size_t scenario, int machines) {
    auto bound = ceil_div<Value>(scenarios.total(scenario), machines);
    scenarios.for_each(scenario, [&](int /*job*/, Value work) { bound = std::max(bound, work); });
    return bound;
}

std::vector<Value> scenario_bounds(const WorkView& scenarios, int machines,
                                   const Control& control) {
    constexpr std::size_t batch = 2048;
    constexpr double most_for_one = 2e7;
    const auto entries = static_cast<double>(scenarios.rows().entries().size());
    const double per_job = 100 + 4e8 / std::max(entries, 1.0);
    std::vector<Value> bounds(scenarios.size());
    parallel_for(ceil_div(bounds.size(), batch), control.threads, [&](std::size_t task) {
        std::vector<Value> times;
        double unchecked = most_for_one;
        bool stopped = false;
        for (std::size_t s = task * batch; s < std::min(bounds.size(), (task + 1) * batch); ++s) {
            times.clear();
            scenarios.for_each(s, [&](int /*job*/, Value work) { times.push_back(work); });
            const double work =
                std::min(most_for_one, per_job * static_cast<double>(scenarios[s].size()));
            unchecked += work;
            if (unchecked > 1e6) {
                stopped = control.stopped();
                unchecked = 0;
            }
            bounds[s] = stopped ? mean_or_longest(scenarios, s, machines)
                                : makespan_bound(times, machines, work);
        }
    });
    return bounds;
}

Value weighted_sum(const WorkView& scenarios, const std::vector<Value>& values) {
    return std::inner_product(values.begin(), values.end(), scenarios.weights().begin(), Value{0});
}

}  // namespace reductio::internal
