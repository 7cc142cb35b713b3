#include "reductio/kernels/loads/load_search.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"
#include "reductio/scheduling/local_search.hpp"

namespace reductio {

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

}  // namespace reductio
