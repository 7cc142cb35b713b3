#include "reductio/solvers/allocation_bound.hpp"

#include <algorithm>
#include <string>

#include "reductio/allocation/internal/floors.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/scheduling/internal/tuned_relaxation.hpp"

namespace reductio {
namespace {

/// The objective is at least any sum with the counts of `counts_at`. Scenarios that the slower
/// machines hold up count with their floors, and the others as if all machines were the fastest.
Value bound_by_counts(const Allocation& instance, const Control& control) {
    const Allocation::Data& data = instance.data();
    const internal::WorkView work = internal::work_of(instance);
    const Value fastest = data.paces.empty() ? 1 : std::ranges::min(data.paces);
    const std::vector<Value> floors = internal::allocation_floors(instance, control.share(0.2));
    const std::vector<Value> counts = internal::counts_at(instance, floors);
    const std::vector<Value> alike =
        internal::scenario_bounds(work, data.machines, control.share(0.2));
    Value bound = 0;
    std::vector<Value> weights;
    const Allocation::Data paired = internal::with_scenarios(data, [&](std::size_t scenario) {
        const bool kept = counts[scenario] > 0 && alike[scenario] * fastest >= floors[scenario];
        if (kept) weights.push_back(counts[scenario] * fastest);
        bound += counts[scenario] * ((kept ? 0 : floors[scenario]) - data.shift);
        return kept;
    });
    const internal::WorkView rest{paired.scenarios, data.jobs, weights, paired.work};
    return std::max<Value>(bound + internal::tuned_bound(rest, data.machines, control), 0);
}

}  // namespace

Refusal AllocationBound::refusal(const Allocation& instance) const {
    return instance.data().objective == Combine::sum ? Refusal{}
                                                     : "the objective is the worst case";
}

Outcome<Allocation> AllocationBound::run(const Allocation& instance,
                                         const Context<Allocation>& context) const {
    if (const auto why = refusal(instance)) throw NotApplicable{std::string{name}, *why};
    const Value bound =
        internal::is_plain_sum(instance) && instance.data().paces.empty()
            ? internal::tuned_bound(internal::work_of(instance), instance.machines(), context)
            : bound_by_counts(instance, context);
    context.proved(bound);
    return {.solution = context.start, .bound = bound};
}

}  // namespace reductio
