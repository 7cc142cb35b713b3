#include "reductio/allocation/internal/groups.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>

#include "reductio/allocation/internal/views.hpp"

namespace reductio::internal {

std::size_t machines_of(std::span<const int> jobs, const Assignment& plan) {
    std::vector<int> machines;
    machines.reserve(jobs.size());
    for (const int job : jobs) machines.push_back(plan[job]);
    std::ranges::sort(machines);
    return std::unique(machines.begin(), machines.end()) - machines.begin();
}

Partners::Partners(const Allocation& instance) : data_{&instance.data()} {
    if (!has_groups(instance)) return;
    apart_ = data_->apart.transposed(data_->jobs);
    together_ = data_->together.transposed(data_->jobs);
    counts_.resize(data_->jobs);
    for (const Rows* groups : {&data_->apart, &data_->together}) {
        for (const auto group : *groups) {
            for (const int job : group) counts_[job] += std::ssize(group) - 1;
        }
    }
}

Value Partners::count_clashes(int job, int machine, const Assignment& plan) const {
    Value found = 0;
    for (const int group : apart_[job]) {
        found += std::ranges::count_if(
            data_->apart[group], [&](int other) { return other != job && plan[other] == machine; });
    }
    for (const int group : together_[job]) {
        found += std::ranges::count_if(data_->together[group], [&](int other) {
            return other != job && plan[other] >= 0 && plan[other] != machine;
        });
    }
    return found;
}

Bundles::Bundles(const Allocation& instance) {
    boost::disjoint_sets_with_storage<> sets{instance.job_count()};
    for (const auto group : instance.data().together) {
        for (const int job : group) sets.union_set(job, group.front());
    }
    std::vector<int> number(instance.job_count(), -1);
    int count = 0;
    Rows own;
    for (std::size_t job = 0; job < number.size(); ++job) {
        int& bundle = number[sets.find_set(job)];
        if (bundle < 0) bundle = count++;
        of_job.push_back(bundle);
        own.push_back({bundle});
    }
    jobs = own.transposed(count);
}

std::optional<std::vector<int>> common_pins(const Allocation& instance, std::span<const int> jobs) {
    std::optional<std::vector<int>> common;
    for (const int job : jobs) {
        if (!pinned(instance, job)) continue;
        const auto own = instance.data().pins[job];
        if (!common) common.emplace(own.begin(), own.end());
        std::erase_if(*common, [&](int machine) { return !instance.allows(job, machine); });
    }
    return common;
}

}  // namespace reductio::internal
