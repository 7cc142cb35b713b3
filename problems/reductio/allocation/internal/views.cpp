#include "reductio/allocation/internal/views.hpp"
#include "reductio/allocation/internal/groups.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace reductio::internal {

Amounts by_dimension(const Allocation& instance) {
    const WorkView work = work_of(instance);
    Amounts amounts{work.job_count()};
    std::vector<int> jobs;
    std::vector<Value> values;
    for (std::size_t scenario = 0; scenario < work.size(); ++scenario) {
        jobs.clear();
        values.clear();
        work.for_each(scenario, [&](int job, Value amount) {
            if (amount == 0) return;
            jobs.push_back(job);
            values.push_back(amount);
        });
        amounts.push_back(jobs, values);
    }
    return amounts;
}

std::vector<Value> ceilings(const Allocation& instance) {
    const std::vector<Value>& paces = instance.data().paces;
    const Value slowest = paces.empty() ? 1 : std::ranges::max(paces);
    const WorkView work = work_of(instance);
    std::vector<Value> each(work.size());
    for (std::size_t scenario = 0; scenario < each.size(); ++scenario)
        each[scenario] = work.total(scenario) * slowest;
    return each;
}

Allocation::Data with_scenarios(const Allocation::Data& all,
                                const std::function<bool(std::size_t)>& keeps) {
    Allocation::Data kept{all.jobs,      all.machines,   {},        {},           {},
                          all.objective, all.capacities, all.sizes, all.pins,     all.start,
                          all.max_moves, all.paces,      all.apart, all.together, all.shift,
                          all.tail};
    for (std::size_t scenario = 0; scenario < all.scenarios.size(); ++scenario) {
        if (!keeps(scenario)) continue;
        const auto work = std::span{all.work}.subspan(all.scenarios.offset(scenario),
                                                      all.scenarios[scenario].size());
        kept.scenarios.push_back(all.scenarios[scenario]);
        kept.work.insert(kept.work.end(), work.begin(), work.end());
        if (!all.weights.empty()) kept.weights.push_back(all.weights[scenario]);
    }
    return kept;
}

Allocation above(const Allocation& instance, Value floor) {
    const std::vector<Value> highest = ceilings(instance);
    Allocation::Data kept = with_scenarios(
        instance.data(), [&](std::size_t scenario) { return highest[scenario] > floor; });
    if (kept.objective == Combine::worst) kept.weights.clear();
    return Allocation{std::move(kept)};
}

std::optional<std::vector<Value>> common_times(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    std::vector<Value> times(data.jobs);
    const auto jobs = data.scenarios.entries();
    for (std::size_t entry = 0; entry < jobs.size(); ++entry) times[jobs[entry]] = data.work[entry];
    const bool same = std::ranges::equal(jobs, data.work, {}, [&](int job) { return times[job]; });
    return same ? std::optional{std::move(times)} : std::nullopt;
}

bool pins_bind(const Allocation& instance) {
    for (const auto machines : instance.data().pins) {
        if (!machines.empty() && std::ssize(machines) < instance.machines()) return true;
    }
    return false;
}

bool moves_bind(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    return data.max_moves &&
           *data.max_moves <
               std::ssize(data.start) - std::ranges::count(data.start, Allocation::new_job);
}

bool rules_bind(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    const Value size = std::reduce(data.sizes.begin(), data.sizes.end());
    return std::ranges::any_of(data.capacities, [&](Value room) { return room < size; }) ||
           pins_bind(instance) || moves_bind(instance) || has_groups(instance);
}

}  // namespace reductio::internal
