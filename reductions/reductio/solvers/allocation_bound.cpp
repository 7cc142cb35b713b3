#include "reductio/solvers/allocation_bound.hpp"

#include <string>

#include "reductio/allocation/internal/views.hpp"
#include "reductio/scheduling/internal/tuned_relaxation.hpp"

namespace reductio {

Refusal AllocationBound::refusal(const Allocation& instance) const {
    return instance.data().objective == Combine::sum ? Refusal{}
                                                     : "the objective is the worst case";
}

Outcome<Allocation> AllocationBound::run(const Allocation& instance,
                                         const Context<Allocation>& context) const {
    if (const auto why = refusal(instance)) throw NotApplicable{std::string{name}, *why};
    const Value bound =
        internal::tuned_bound(internal::work_of(instance), instance.machines(), context);
    context.proved(bound);
    return {.solution = context.start, .bound = bound};
}

}  // namespace reductio
