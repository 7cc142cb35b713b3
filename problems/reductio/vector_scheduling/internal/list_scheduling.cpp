#include "reductio/vector_scheduling/internal/list_scheduling.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/loads/load_table.hpp"
#include "reductio/vector_scheduling/internal/vector_amounts.hpp"

namespace reductio::internal {
namespace {

Wide volume(const VectorScheduling& instance, std::size_t job) {
    return std::accumulate(instance.amounts(job).begin(), instance.amounts(job).end(), Wide{0});
}

}  // namespace

Value volume_bound(const VectorScheduling& instance) {
    if (instance.amounts().empty()) return 0;
    return std::max(std::ranges::max(instance.amounts()),
                    ceil_div<Value>(std::ranges::max(instance.totals()), instance.machines()));
}

std::vector<int> by_falling_volume(const VectorScheduling& instance) {
    std::vector<Wide> volumes(instance.job_count());
    for (std::size_t job = 0; job < volumes.size(); ++job) volumes[job] = volume(instance, job);
    std::vector<int> order(volumes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](int a, int b) { return volumes[a] > volumes[b]; });
    return order;
}

Assignment spread_overloads(const VectorScheduling& instance, Assignment assignment, double limit) {
    LoadTable table{by_dimension(instance), instance.machines(), assignment};
    std::vector<bool> emptied(instance.machines());
    for (const auto& cell : table.cells()) {
        if (static_cast<double>(cell.load) > limit) emptied[cell.machine] = true;
    }

    using Received = std::pair<Wide, int>;
    std::priority_queue<Received, std::vector<Received>, std::greater<>> machines;
    for (int machine = 0; machine < instance.machines(); ++machine) machines.emplace(0, machine);
    for (const int job : by_falling_volume(instance)) {
        if (!emptied[assignment[job]]) continue;
        const auto [received, machine] = machines.top();
        machines.pop();
        machines.emplace(received + volume(instance, job), machine);
        assignment[job] = machine;
    }
    return assignment;
}

}  // namespace reductio::internal
