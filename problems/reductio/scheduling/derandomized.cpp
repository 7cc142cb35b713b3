#include "reductio/scheduling/derandomized.hpp"

#include <algorithm>
#include <utility>

#include "reductio/scheduling/internal/derandomize.hpp"

namespace reductio {
namespace {

constexpr Guarantee three_halves{1.5};

Value half_or_longest(const Scenarios& scenarios) {
    Value bound = 0;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        Value makespan = (scenarios.total(scenario) + 1) / 2;
        for (const int job : scenarios[scenario])
            makespan = std::max(makespan, scenarios.times()[job]);
        bound += makespan * scenarios.weights()[scenario];
    }
    return bound;
}

}  // namespace

Forecast Derandomized::forecast(const Shape& shape) const {
    return {.seconds =
                1e-5 + (1e-7 * (shape.items + shape.entries)) + std::min(0.4, 2e-6 * shape.entries),
            .guarantee = three_halves};
}

Outcome<Sm2> Derandomized::run(const Sm2& instance, const Context<Sm2>& context) const {
    Assignment best = internal::follow_opposite_pairs(instance.scenarios());
    const Value value = instance.evaluate(best);
    context.found(value);
    auto other = internal::follow_expected_makespan(instance.scenarios(), context);
    if (other && instance.evaluate(*other) < value) best = std::move(*other);
    return {.solution = std::move(best),
            .bound = half_or_longest(instance.scenarios()),
            .guarantee = three_halves};
}

}  // namespace reductio
