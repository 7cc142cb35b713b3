#include "reductio/kernels/loads/recombination.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <functional>
#include <tuple>
#include <utility>

namespace reductio::internal {

Assignment aligned(const Assignment& model, Assignment other, int machines) {
    constexpr int most_to_match = 64;
    if (machines > most_to_match) return other;
    std::vector<std::tuple<int, int, int>> overlaps;
    overlaps.reserve(machines * machines);
    for (int pair = 0; pair < machines * machines; ++pair) {
        overlaps.emplace_back(0, pair / machines, pair % machines);
    }
    for (std::size_t job = 0; job < model.size(); ++job) {
        ++std::get<0>(overlaps[other[job] * machines + model[job]]);
    }
    std::sort(overlaps.begin(), overlaps.end(), std::greater{});
    std::vector<int> new_name(machines, -1);
    std::vector<bool> taken(machines);
    for (const auto& [jobs, from, to] : overlaps) {
        if (new_name[from] >= 0 || taken[to]) continue;
        new_name[from] = to;
        taken[to] = true;
    }
    for (int& machine : other) machine = new_name[machine];
    return other;
}

Value adopt_better_parts(const WorkView& scenarios, int machines, Assignment& base,
                         const Assignment& other, Value floor) {
    boost::disjoint_sets_with_storage<> groups{base.size()};
    // A scenario's saving is booked on one of its differing jobs, and later on that job's group.
    std::vector<Value> booked(base.size());
    std::vector<Value> loads(machines);
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        const auto jobs = scenarios[scenario];
        const auto differs = [&](int job) { return base[job] != other[job]; };
        const auto first = std::find_if(jobs.begin(), jobs.end(), differs);
        if (first == jobs.end()) continue;
        for (auto job = first + 1; job != jobs.end(); ++job) {
            if (differs(*job)) groups.union_set(*first, *job);
        }
        booked[*first] += scenarios.weights()[scenario] *
                          (std::max(scenarios.makespan(scenario, base, loads), floor) -
                           std::max(scenarios.makespan(scenario, other, loads), floor));
    }
    std::vector<Value> savings(base.size());
    for (std::size_t job = 0; job < base.size(); ++job)
        savings[groups.find_set(job)] += booked[job];
    Value saved = 0;
    for (std::size_t job = 0; job < base.size(); ++job) {
        if (savings[groups.find_set(job)] >= 0) base[job] = other[job];
        saved += std::max<Value>(savings[job], 0);
    }
    return saved;
}

}  // namespace reductio::internal
