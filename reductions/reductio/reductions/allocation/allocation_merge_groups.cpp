#include "reductio/reductions/allocation/allocation_merge_groups.hpp"

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "reductio/allocation/internal/conflict.hpp"
#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

Refusal AllocationMergeGroups::refusal(const Allocation& source) const {
    if (source.data().together.empty()) return "no jobs stay together";
    if (internal::moves_bind(source)) return "the moves are limited";
    if (internal::find_conflict(source)) return "the rules conflict";
    return {};
}

Estimate AllocationMergeGroups::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio(), .presolve = true};
}

Reduced<Allocation, Allocation> AllocationMergeGroups::apply(const Allocation& source) const {
    if (const auto why = refusal(source)) throw NotApplicable{std::string{name}, *why};
    const Allocation::Data& data = source.data();
    const internal::Bundles bundles{source};
    const auto renamed = [&](const Rows& rows) {
        Rows merged;
        for (const auto row : rows)
            merged.push_back(internal::pick(bundles.of_job, {row.begin(), row.end()}));
        return merged;
    };
    Allocation::Data target{.jobs = bundles.jobs.size(),
                            .machines = data.machines,
                            .scenarios = renamed(data.scenarios),
                            .work = data.work,
                            .weights = data.weights,
                            .objective = data.objective,
                            .capacities = data.capacities,
                            .paces = data.paces,
                            .apart = renamed(data.apart),
                            .shift = data.shift,
                            .tail = data.tail};
    std::vector<int> leaders;
    for (const auto jobs : bundles.jobs) {
        leaders.push_back(jobs.front());
        Value& size = target.sizes.emplace_back();
        for (const int job : jobs) size += data.sizes[job];
        target.pins.push_back(internal::common_pins(source, jobs).value_or(std::vector<int>{}));
    }
    return {
        Allocation{std::move(target)}, Affine{},
        [of_job = bundles.of_job](const Assignment& plan) { return internal::pick(plan, of_job); },
        [leaders](const Assignment& plan) { return internal::pick(plan, leaders); }};
}

Allocation AllocationMergeGroups::generate(Generator& generator) {
    Allocation::Data data = Allocation::generate(generator).data();
    data.max_moves.reset();
    data.together.push_back(generator.subset(static_cast<int>(data.jobs), 0, 3));
    return Allocation{std::move(data)};
}

}  // namespace reductio
