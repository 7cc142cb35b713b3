#include "reductio/run/brute_force.hpp"

#include <cmath>

#include "reductio/any/define.hpp"
#include "reductio/any/internal/instances.hpp"
#include "reductio/internal/words.hpp"

namespace reductio::detail {
namespace {

constexpr double most_candidates = 0x1p26;

double pass_over(const Shape& shape) { return shape.items + shape.groups + shape.entries; }

Forecast forecast_of(double candidates, const Shape& shape) {
    return {.seconds = candidates * (1e-7 + 2e-9 * pass_over(shape)), .exact = true};
}

}  // namespace

Forecast brute_force_forecast(const Shape& shape) {
    return forecast_of(std::pow(shape.choices, shape.items), shape);
}

Forecast brute_force_forecast(const AnyInstance& instance) {
    const auto space = internal::space_of(instance);
    return forecast_of(space ? internal::size_of(*space) : HUGE_VAL, instance.shape());
}

Outcome<AnyInstance> brute_force(const AnyInstance& instance, const Context<AnyInstance>& context) {
    const auto space = internal::space_of(instance);
    if (!space) throw NotApplicable{"brute-force", "the problem does not list its solutions"};
    const double candidates = internal::size_of(*space);
    if (candidates > most_candidates && context.effort != Effort::unlimited) {
        throw NotApplicable{"brute-force",
                            "its " + std::to_string(space->radices.size()) +
                                " items have more than " + internal::count_text(most_candidates) +
                                " solutions; give a time limit or ask for an exact answer"};
    }
    const Sense sense = instance.type().sense();

    const auto between_polls =
        static_cast<std::size_t>(1 + (1e5 / (50 + pass_over(instance.shape()))));

    Outcome<AnyInstance> outcome;
    std::optional<AnyValue> best;
    std::vector<Value> digits(space->radices.size());
    std::size_t tried = 0;
    for (bool more = candidates > 0; more; more = internal::advance(digits, space->radices)) {
        if (++tried % between_polls == 0 && context.stopped()) return outcome;
        AnySolution candidate = space->decode(digits);
        const auto value = internal::solution_value(instance, candidate);
        if (!value || (best && !internal::better(sense, *value, *best))) continue;
        best = value;
        outcome.solution = std::move(candidate);
        context.found(*value);
        if (sense == Sense::decide) break;
    }
    outcome.complete = true;
    return outcome;
}

AnySolver brute_force_solver(ProblemType problem, const std::type_info* type) {
    const double slowness = problem.definition() != nullptr ? problem.definition()->slowness : 1;
    const auto forecast = [slowness](const auto& given) {
        Forecast usual = brute_force_forecast(given);
        usual.seconds *= slowness;
        return usual;
    };
    return Access::make_solver({{.name = "brute-force",
                                 .input = problem,
                                 .type = type,
                                 .predict_shape = forecast,
                                 .predict_instance = forecast},
                                brute_force});
}

}  // namespace reductio::detail
