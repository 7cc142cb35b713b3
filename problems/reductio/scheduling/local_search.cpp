#include "reductio/scheduling/local_search.hpp"

#include "reductio/kernels/loads/load_search.hpp"
#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/kernels/loads/sum_search.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"

namespace reductio {
namespace {

Forecast sum_forecast(const Shape& shape) {
    return {.seconds = 1.2e-9 * internal::search_sums_work(shape),
            .bound_quality = 0.85,
            .solution_quality = 1};
}

template <class P>
Outcome<P> search_sum(const P& instance, const Context<P>& context) {
    const Scenarios& scenarios = instance.scenarios();
    const Value bound = internal::weighted_sum(
        scenarios, internal::scenario_bounds(scenarios, instance.machines(), context.share(0.4)));
    context.proved(bound);
    return {.solution =
                internal::search_sums(scenarios, instance.machines(), bound, context, context.start,
                                      [&](Value value) { context.found(value); }),
            .bound = bound};
}

}  // namespace

Forecast LocalSearch<Mm2>::forecast(const Shape& shape) const {
    return internal::search_loads_forecast(shape);
}

Outcome<Mm2> LocalSearch<Mm2>::run(const Mm2& instance, const Context<Mm2>& context) const {
    return internal::solve_loads(internal::search_loads,
                                 internal::by_dimension(instance.scenarios()), 2, context);
}

Forecast LocalSearch<Mm>::forecast(const Shape& shape) const {
    return internal::search_loads_forecast(shape);
}

Outcome<Mm> LocalSearch<Mm>::run(const Mm& instance, const Context<Mm>& context) const {
    return internal::solve_loads(internal::search_loads,
                                 internal::by_dimension(instance.scenarios()), instance.machines(),
                                 context);
}

Forecast LocalSearch<Sm2>::forecast(const Shape& shape) const { return sum_forecast(shape); }

Outcome<Sm2> LocalSearch<Sm2>::run(const Sm2& instance, const Context<Sm2>& context) const {
    return search_sum(instance, context);
}

Forecast LocalSearch<Sm>::forecast(const Shape& shape) const { return sum_forecast(shape); }

Outcome<Sm> LocalSearch<Sm>::run(const Sm& instance, const Context<Sm>& context) const {
    return search_sum(instance, context);
}

}  // namespace reductio
