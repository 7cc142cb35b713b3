#pragma once

#include <functional>
#include <memory>
#include <string>
#include <typeinfo>

#include "reductio/any/any_instance.hpp"
#include "reductio/core/step.hpp"

namespace reductio::detail {

/// The members that reductions and solvers have in common, on erased arguments. `Prediction` is
/// `Estimate` or `Forecast`. An optional member that the step lacks is empty.
template <class Prediction>
struct StepTable {
    std::string name;
    ProblemType input;
    /// Null for a step that has no C++ type of its own.
    const std::type_info* type = nullptr;
    std::function<Refusal(const Shape&)> refuse_shape{};
    std::function<Refusal(const AnyInstance&)> refuse_instance{};
    std::function<Prediction(const Shape&)> predict_shape{};
    std::function<Prediction(const AnyInstance&)> predict_instance{};
    AnyInstance (*generate)(Generator&) = nullptr;
};

/// `predict(step, argument)` must be well-formed only for the arguments that the step takes.
template <class Prediction, class P, class T, class Predict>
StepTable<Prediction> make_step_table(const std::shared_ptr<const T>& step, Predict predict) {
    StepTable<Prediction> table{std::string{T::name}, ProblemType::of<P>(), &typeid(T)};
    if constexpr (requires(const Shape& shape) { step->refusal(shape); }) {
        table.refuse_shape = [step](const Shape& shape) { return step->refusal(shape); };
    }
    if constexpr (requires(const P& instance) { step->refusal(instance); }) {
        table.refuse_instance = [step](const AnyInstance& in) { return step->refusal(in.as<P>()); };
    }
    if constexpr (std::invocable<Predict, const T&, const Shape&>) {
        table.predict_shape = [step, predict](const Shape& shape) { return predict(*step, shape); };
    }
    if constexpr (std::invocable<Predict, const T&, const P&>) {
        table.predict_instance = [step, predict](const AnyInstance& in) {
            return predict(*step, in.as<P>());
        };
    }
    if constexpr (HasGenerate<T>) {
        table.generate = [](Generator& generator) { return AnyInstance{T::generate(generator)}; };
    }
    return table;
}

}  // namespace reductio::detail
