#include "reductio/scheduling/local_search.hpp"

#include "reductio/kernels/loads/load_search.hpp"
#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/kernels/loads/sum_search.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"

namespace reductio {

template <detail::scheduling::Family P>
Outcome<P> LocalSearch<P>::run(const P& instance, const Context<P>& context) const {
    const Scenarios& scenarios = instance.scenarios();
    if (P::objective == Combine::worst) {
        return internal::solve_loads(internal::search_loads, internal::by_dimension(scenarios),
                                     instance.machines(), context);
    }
    const Value bound = internal::weighted_sum(
        scenarios, internal::scenario_bounds(scenarios, instance.machines(), context.share(0.4)));
    context.proved(bound);
    return {.solution =
                internal::search_sums(scenarios, instance.machines(), bound, context, context.start,
                                      [&](Value value) { context.found(value); }),
            .bound = bound};
}

template struct LocalSearch<Mm2>;
template struct LocalSearch<Mm>;
template struct LocalSearch<Sm2>;
template struct LocalSearch<Sm>;

}  // namespace reductio
