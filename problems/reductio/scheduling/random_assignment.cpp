#include "reductio/scheduling/random_assignment.hpp"

#include <utility>

#include "reductio/search/rng.hpp"

namespace reductio {
namespace {

Guarantee expected_ratio(int machines) {
    // m! / m^m: the chance that m sets of jobs land on m different machines.
    double apart = 1;
    for (int used = 1; used < machines && apart > 1e-30; ++used) {
        apart *= static_cast<double>(machines - used) / machines;
    }
    return {.ratio = machines - ((machines - 1) * apart), .in_expectation = true};
}

}  // namespace

template <class P>
Forecast RandomAssignment<P>::forecast(const Shape& shape) const {
    return {.seconds = 1e-6 + (5e-9 * (shape.items + shape.entries)),
            .guarantee = expected_ratio(static_cast<int>(shape.choices))};
}

template <class P>
Outcome<P> RandomAssignment<P>::run(const P& instance, const Context<P>& context) const {
    Rng rng{context.seed};
    Assignment machines(instance.scenarios().job_count());
    for (int& machine : machines) machine = rng.below(instance.machines());
    return {.solution = std::move(machines), .guarantee = expected_ratio(instance.machines())};
}

template struct RandomAssignment<Sm2>;
template struct RandomAssignment<Sm>;

}  // namespace reductio
