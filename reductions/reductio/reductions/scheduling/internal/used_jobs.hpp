#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/scheduling/internal/like.hpp"

namespace reductio::internal {

/// The reduction to the scenarios `rows` of `source`'s jobs, without the jobs that are in none.
/// Those lift to the first machine, and the rest keep their order.
template <class P>
Reduced<P, P> on_used_jobs(const P& source, const Rows& rows, std::vector<Value> weights,
                           Law<P, P> law) {
    const std::vector<Value>& times = source.scenarios().times();
    std::vector<int> number(times.size(), -1);
    for (const int job : rows.entries()) number[job] = 0;
    std::vector<int> jobs;
    for (int job = 0; job < std::ssize(number); ++job) {
        if (number[job] < 0) continue;
        number[job] = static_cast<int>(jobs.size());
        jobs.push_back(job);
    }
    Rows renumbered;
    renumbered.reserve(rows.size(), rows.entries().size());
    std::vector<int> members;
    for (const auto row : rows) {
        members.clear();
        for (const int job : row) members.push_back(number[job]);
        renumbered.push_back(members);
    }
    const auto lift = [jobs, count = times.size()](const Assignment& kept) {
        return detail::join_items({jobs}, count, {kept});
    };
    return {like(source, {pick(times, jobs), std::move(renumbered), std::move(weights)}),
            std::move(law), lift, [jobs](const Assignment& all) { return pick(all, jobs); }};
}

}  // namespace reductio::internal
