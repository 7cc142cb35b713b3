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
    Generate generate{};
    std::function<std::string()> to_cpp{};
    /// The step has data members, which code that repeats a run must set.
    bool has_parameters = false;
    /// See `StepDefinition`.
    bool interpreted = false;
};

template <class T, class Argument>
auto predict(const T& step, const Argument& argument) -> decltype(step.estimate(argument)) {
    return step.estimate(argument);
}

template <class T, class Argument>
auto predict(const T& step, const Argument& argument) -> decltype(step.forecast(argument)) {
    return step.forecast(argument);
}

template <class T, class Argument>
concept Predicts = requires(const T& t, const Argument& argument) { detail::predict(t, argument); };

/// The table of the `T` that `step` points to, which takes instances of `P`.
template <class Prediction, class P, class T>
StepTable<Prediction> make_step_table(const Shared& step) {
    StepTable<Prediction> table{std::string{T::name}, ProblemType::of<P>(), &typeid(T)};
    check_step_members<T, P, Prediction>();
    if constexpr (member_refusal<T, Refusal, Shape>.fits) {
        table.refuse_shape = method(
            step, +[](const void* t, const Shape& shape) -> Refusal {
                return self<T>(t).refusal(shape);
            });
    }
    if constexpr (member_refusal<T, Refusal, P>.fits) {
        table.refuse_instance = method(
            step, +[](const void* t, const AnyInstance& in) -> Refusal {
                return self<T>(t).refusal(in.as<P>());
            });
    }
    if constexpr (Predicts<T, Shape>) {
        table.predict_shape = method(
            step, +[](const void* t, const Shape& shape) -> Prediction {
                return detail::predict(self<T>(t), shape);
            });
    }
    if constexpr (Predicts<T, P>) {
        table.predict_instance = method(
            step, +[](const void* t, const AnyInstance& in) -> Prediction {
                return detail::predict(self<T>(t), in.as<P>());
            });
    }
    if constexpr (HasGenerate<T>) {
        table.generate = +[](Generator& generator) { return AnyInstance{T::generate(generator)}; };
    }
    if constexpr (HasToCpp<T>) {
        table.to_cpp =
            method(step, +[](const void* t) -> std::string { return self<T>(t).to_cpp(); });
    }
    table.has_parameters = !std::is_empty_v<T>;
    return table;
}

}  // namespace reductio::detail
