#include "reductio/allocation/branch_and_bound.hpp"

#include <cmath>
#include <string>

#include "reductio/allocation/internal/enumeration.hpp"
#include "reductio/allocation/local_search.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {

Refusal BranchAndBound<Allocation>::refusal(const Shape& shape) const {
    if (shape.items * std::log2(shape.choices) > 56) return "there are too many plans to try";
    if (shape.groups * shape.choices > 1e7) return "there are too many loads to keep";
    return {};
}

Outcome<Allocation> BranchAndBound<Allocation>::run(const Allocation& instance,
                                                    const Context<Allocation>& context) const {
    if (const auto why = refusal(instance.shape())) throw NotApplicable{std::string{name}, *why};
    Outcome<Allocation> outcome{context.start};
    if (!context.start) {
        Context<Allocation> first{context.share(0.2), {}, context.listener};
        first.effort = Effort::quick;
        outcome = LocalSearch<Allocation>{}.run(instance, first);
        if (outcome.complete) return outcome;
    }
    outcome.complete =
        internal::enumerate_plans(instance, outcome.solution, proof_work(context, 1e9), context);
    return outcome;
}

}  // namespace reductio
