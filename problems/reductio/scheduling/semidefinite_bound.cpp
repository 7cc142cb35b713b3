#include "reductio/scheduling/semidefinite_bound.hpp"

#include <algorithm>

#include "reductio/scheduling/internal/relaxed_bound.hpp"
#include "reductio/scheduling/internal/tuned_relaxation.hpp"
#include "reductio/scheduling/local_search.hpp"

namespace reductio {

Forecast SemidefiniteBound::forecast(const Shape& shape) const {
    // On two machines the reduction to MAX-CUT gives the same bound, and leaves a choice of solver.
    return {.seconds = 2 * internal::tuning_seconds(shape), .bound_quality = 0.9};
}

Outcome<Sm> SemidefiniteBound::run(const Sm& instance, const Context<Sm>& context) const {
    Outcome<Sm> outcome{.solution = context.start};
    if (!outcome.solution) {
        Context<Sm> quick{context.share(0.2), std::nullopt, context.listener};
        quick.effort = Effort::quick;
        outcome = LocalSearch<Sm>{}.run(instance, quick);
    }
    const auto tuned =
        internal::tuned_relaxation(instance.scenarios(), instance.machines(), context);
    const auto vertices = static_cast<int>(tuned.jobs.size());
    const double affordable = (context.effort == Effort::quick ? 1e6 : 2e7) /
                              static_cast<double>(tuned.relaxation.edges.size() + 1);
    const int sweeps =
        std::min(20 + 4 * vertices, static_cast<int>(std::clamp(affordable, 60.0, 1000.0)));
    outcome.bound =
        std::max(outcome.bound.value_or(0),
                 internal::prove_relaxed_bound(tuned.relaxation, vertices, instance.machines(),
                                               nullptr, sweeps, context));
    context.proved(*outcome.bound);
    return outcome;
}

}  // namespace reductio
