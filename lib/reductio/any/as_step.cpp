#include "reductio/any/as_step.hpp"

#include <algorithm>
#include <utility>

#include "reductio/any/internal/access.hpp"
#include "reductio/any/internal/steps.hpp"

namespace reductio {
namespace {

/// A step that takes what `first` takes. Later steps decline when they see their own source, since
/// an estimate of it may be too large.
template <class Prediction, class First>
detail::StepTable<Prediction> entered_by(const std::string& name, const First& first) {
    internal::expect_step_name(name);
    return {.name = name,
            .input = first.input,
            .refuse_shape = first.refuse_shape,
            .refuse_instance = first.refuse_instance,
            .generate = first.generate};
}

/// Gives `step` the estimate of `chain`, passed through `finish`, if the chain has one.
template <class Prediction, class Finish>
void predict_through(const AnyReduction& chain, const Finish& finish,
                     detail::StepTable<Prediction>& step) {
    const auto& steps = detail::Access::steps(chain);
    if (!std::all_of(steps.begin() + 1, steps.end(),
                     [](const auto& later) { return later->predict_shape != nullptr; })) {
        return;
    }
    const auto onwards = [steps, finish](Estimate total) {
        for (std::size_t i = 1; i < steps.size(); ++i) {
            total = internal::chained(total, steps[i]->predict_shape(total.target));
        }
        return finish(total);
    };
    if (const auto& first = steps.front()->predict_shape) {
        step.predict_shape = [=](const Shape& shape) { return onwards(first(shape)); };
    }
    if (const auto& first = steps.front()->predict_instance) {
        step.predict_instance = [=](const AnyInstance& source) { return onwards(first(source)); };
    }
}

/// What is left of a solver's forecast behind reductions with this estimate.
Forecast behind(const Estimate& front, Forecast forecast) {
    forecast.seconds += front.seconds;
    if (forecast.exact && front.tightness < 1) {
        forecast.exact = false;
        forecast.bound_quality = 1;
    }
    forecast.bound_quality *= front.tightness;
    if (forecast.guarantee && !(forecast.exact && forecast.guarantee == Guarantee{})) {
        forecast.guarantee = front.ratio ? front.ratio(*forecast.guarantee) : std::nullopt;
    }
    return forecast;
}

}  // namespace

void internal::expect_step_name(const std::string& name) {
    if (name.empty() || name.find(',') != std::string::npos)
        throw InvalidArgument{"'" + name + "' cannot name a step: it is empty or has a comma"};
}

AnyReduction as_step(const std::string& name, const AnyReduction& chain) {
    auto step = entered_by<Estimate>(name, detail::Access::first(chain));
    step.interpreted = detail::Access::interpreted(chain);
    predict_through(chain, [](const Estimate& total) { return total; }, step);
    return detail::Access::make_reduction(
        {std::move(step), chain.target(),
         [chain](const AnyInstance& source, const Control& control) {
             return chain.apply(source, control);
         }});
}

AnySolver as_step(const std::string& name, const AnySolver& chain) {
    const auto& front = detail::Access::front(chain);
    const detail::SolverTable& last = detail::Access::last(chain);
    auto step = front ? entered_by<Forecast>(name, detail::Access::first(*front))
                      : entered_by<Forecast>(name, last);
    if (!front) {
        step.predict_shape = last.predict_shape;
        step.predict_instance = last.predict_instance;
    } else if (const auto& forecast = last.predict_shape) {
        predict_through(
            *front, [=](const Estimate& total) { return behind(total, forecast(total.target)); },
            step);
    }
    return detail::Access::make_solver(
        {std::move(step),
         [chain](const AnyInstance& instance, const Context<AnyInstance>& context) {
             Outcome<AnyInstance> outcome = chain.run(instance, context);
             outcome.trace = {};
             return outcome;
         }});
}

}  // namespace reductio
