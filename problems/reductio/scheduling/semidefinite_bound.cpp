#include "reductio/scheduling/semidefinite_bound.hpp"

#include <algorithm>

#include "reductio/scheduling/internal/tuned_relaxation.hpp"
#include "reductio/scheduling/local_search.hpp"

namespace reductio {

Outcome<Sm> SemidefiniteBound::run(const Sm& instance, const Context<Sm>& context) const {
    Outcome<Sm> outcome{.solution = context.start};
    if (!outcome.solution) {
        Context<Sm> quick{context.share(0.2), std::nullopt, context.listener};
        quick.effort = Effort::quick;
        outcome = LocalSearch<Sm>{}.run(instance, quick);
    }
    outcome.bound =
        std::max(outcome.bound.value_or(0),
                 internal::tuned_bound(instance.scenarios(), instance.machines(), context));
    context.proved(*outcome.bound);
    return outcome;
}

}  // namespace reductio
