#pragma once

#include <functional>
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

template <class T, class Argument>
auto predict(const T& step, const Argument& argument) -> decltype(step.estimate(argument)) {
    return step.estimate(argument);
}

template <class T, class Argument>
auto predict(const T& step, const Argument& argument) -> decltype(step.forecast(argument)) {
    return step.forecast(argument);
}

/// The table of the `T` that `step` points to, which takes instances of `P`.
template <class Prediction, class P, class T>
StepTable<Prediction> make_step_table(const Shared& step) {
    StepTable<Prediction> table{std::string{T::name}, ProblemType::of<P>(), &typeid(T)};
    if constexpr (requires(const T& t, const Shape& shape) { t.refusal(shape); }) {
        table.refuse_shape = method(
            step, +[](const void* t, const Shape& shape) -> Refusal {
                return self<T>(t).refusal(shape);
            });
    }
    if constexpr (requires(const T& t, const P& instance) { t.refusal(instance); }) {
        table.refuse_instance = method(
            step, +[](const void* t, const AnyInstance& in) -> Refusal {
                return self<T>(t).refusal(in.as<P>());
            });
    }
    if constexpr (requires(const T& t, const Shape& shape) { detail::predict(t, shape); }) {
        table.predict_shape = method(
            step, +[](const void* t, const Shape& shape) -> Prediction {
                return detail::predict(self<T>(t), shape);
            });
    }
    if constexpr (requires(const T& t, const P& instance) { detail::predict(t, instance); }) {
        table.predict_instance = method(
            step, +[](const void* t, const AnyInstance& in) -> Prediction {
                return detail::predict(self<T>(t), in.as<P>());
            });
    }
    if constexpr (HasGenerate<T>) {
        table.generate = [](Generator& generator) { return AnyInstance{T::generate(generator)}; };
    }
    return table;
}

}  // namespace reductio::detail
