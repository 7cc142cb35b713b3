#pragma once

#include <optional>
#include <string>

#include "reductio/any/internal/instances.hpp"

/// Asking and running single steps.
namespace reductio::internal {

/// Why a step declines. `instance` is null where only its shape is known.
template <class Prediction>
Refusal refusal_of(const detail::StepTable<Prediction>& step, const Shape& shape,
                   const AnyInstance* instance) {
    Refusal refusal;
    if (instance != nullptr && step.refuse_instance) refusal = step.refuse_instance(*instance);
    if (!refusal && step.refuse_shape) refusal = step.refuse_shape(shape);
    return refusal;
}

/// The step's estimate or forecast, from the instance if it can be.
template <class Prediction>
std::optional<Prediction> prediction_of(const detail::StepTable<Prediction>& step,
                                        const Shape& shape, const AnyInstance* instance) {
    if (instance != nullptr && step.predict_instance) return step.predict_instance(*instance);
    if (step.predict_shape) return step.predict_shape(shape);
    return std::nullopt;
}

/// Throws `InvalidArgument` if it is empty or has a comma.
void expect_step_name(const std::string& name);

/// The refusal of a target estimated above `max_target_size`.
Refusal size_refusal(const Shape& source, const Shape& target);

/// The estimate of going through `front`, then `back`.
Estimate chained(const Estimate& front, const Estimate& back);

/// Asks the step's refusal and estimate, then applies it. An overflow becomes `NotApplicable`.
AnyReduced apply_step(const detail::ReductionTable& step, const AnyInstance& source,
                      const Control& control);

/// Runs `back` on the target of `reduced`, which `step` made of `source` since `start`, and carries
/// the outcome back through the law.
Outcome<AnyInstance> solve_through(
    const detail::ReductionTable& step, Clock::time_point start, const AnyInstance& source,
    const AnyReduced& reduced, const Context<AnyInstance>& context,
    const std::function<Outcome<AnyInstance>(const Context<AnyInstance>&)>& back);

/// Makes an outcome canonical, and throws `Unsound` if it contradicts itself. Afterwards a solution
/// is feasible, a complete search has its value as the bound, and a bound of no is complete.
void settle(const std::string& step, const AnyInstance& instance, Outcome<AnyInstance>& outcome);

inline double seconds_since(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

}  // namespace reductio::internal
