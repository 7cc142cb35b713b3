#pragma once

// An optional member with the right name and the wrong signature would be passed over in silence.
// Where that gives wrong answers the build stops, and elsewhere the compiler warns.

#include <optional>
#include <string>
#include <type_traits>

#include "reductio/any/ignored_members.hpp"
#include "reductio/core/space.hpp"
#include "reductio/core/split.hpp"
#include "reductio/core/step.hpp"

namespace reductio {
class Generator;
}

namespace reductio::detail {

/// Data may have any name, so only a function or a static member can be a near miss.
template <class Pointer>
concept NoField = !std::is_member_object_pointer_v<Pointer>;

// Whether `T` has one public function or constant of this name, or overloads of which one takes
// the arguments once nothing is const. A macro, since a name cannot be a template argument.
// NOLINTBEGIN(bugprone-macro-parentheses): the name of a concept is no expression.
#define REDUCTIO_DETAIL_TRIES(Concept, member)                              \
    template <class T, class... Arguments>                                  \
    concept Concept##Loosely = requires(T& t, Arguments&... arguments) {    \
        t.member(arguments...);                                             \
    } || requires(T&& t, Arguments&&... arguments) {                        \
        static_cast<T&&>(t).member(static_cast<Arguments&&>(arguments)...); \
    };                                                                      \
    template <class T, class... Arguments>                                  \
    concept Concept = Concept##Loosely<T, Arguments...> || NoField<decltype(&T::member)>
// NOLINTEND(bugprone-macro-parentheses)

REDUCTIO_DETAIL_TRIES(TriesFeasible, feasible);
REDUCTIO_DETAIL_TRIES(TriesSolutions, solutions);
REDUCTIO_DETAIL_TRIES(TriesGenerate, generate);
REDUCTIO_DETAIL_TRIES(TriesToCpp, to_cpp);
REDUCTIO_DETAIL_TRIES(TriesFindOptimum, find_optimum);
REDUCTIO_DETAIL_TRIES(TriesShape, shape);
REDUCTIO_DETAIL_TRIES(TriesSplit, split);
REDUCTIO_DETAIL_TRIES(TriesWorstRatio, worst_ratio);
REDUCTIO_DETAIL_TRIES(TriesTolerance, tolerance);
REDUCTIO_DETAIL_TRIES(TriesRefusal, refusal);
REDUCTIO_DETAIL_TRIES(TriesEstimate, estimate);
REDUCTIO_DETAIL_TRIES(TriesForecast, forecast);
#undef REDUCTIO_DETAIL_TRIES

template <class From, class To>
concept Gives = std::is_convertible_v<From, To>;

template <class T>
concept HasToCpp = requires(const T& t) {
    { t.to_cpp() } -> Gives<std::string>;
};

template <class P>
concept HasTolerance = std::is_floating_point_v<ValueOf<P>> && requires(const P& p) {
    { p.tolerance() } -> Gives<double>;
};

/// A member that takes one container or structure was meant to take a solution.
template <class Result, class T, class Argument>
    requires std::is_class_v<std::remove_cvref_t<Argument>>
void takes_an_object(Result (T::*)(Argument) const);

struct WithFeasible {
    int feasible;
};
template <class P>
struct BesideFeasible : P, WithFeasible {};

/// The name is ambiguous in `BesideFeasible` just if `P` has it, be it private or overloaded.
template <class P>
concept HidesFeasible = std::is_class_v<P> && !std::is_final_v<P> && !std::is_polymorphic_v<P> &&
                        !requires { &P::feasible; } && !requires { &BesideFeasible<P>::feasible; };

template <class T, class P>
constexpr void check_generate() {
    if constexpr (requires(Generator& generator) { T::generate(generator); }) {
        using Drawn = decltype(T::generate(std::declval<Generator&>()));
        static_assert(HasSense<std::remove_cvref_t<Drawn>>,
                      "generate must return an instance of the problem");
        if constexpr (!std::is_same_v<std::remove_cvref_t<Drawn>, P>) ignored_generate<T>();
    } else if constexpr (TriesGenerate<T, Generator>) {
        ignored_generate<T>();
    }
}

template <class P>
constexpr void check_feasible() {
    if constexpr (Constrained<P>) {
    } else if constexpr (TriesFeasibleLoosely<P, typename P::Solution> ||
                         requires { detail::takes_an_object(&P::feasible); }) {
        static_assert(Constrained<P>,
                      "feasible would be ignored, and infeasible solutions called optimal; "
                      "it must be: bool feasible(const Solution&) const");
    } else if constexpr (TriesFeasible<P, typename P::Solution> || HidesFeasible<P>) {
        ignored_feasible<P>();
    }
}

template <class P>
constexpr void check_problem_members() {
    using S = typename P::Solution;
    check_feasible<P>();
    check_generate<P, P>();
    if constexpr (requires(const P& p) { p.solutions(); }) {
        static_assert(Gives<decltype(std::declval<const P&>().solutions()), Space<S>>,
                      "solutions must return Space<Solution>");
    } else if constexpr (TriesSolutions<P>) {
        ignored_solutions<P>();
    }
    if constexpr (!HasToCpp<P> && TriesToCpp<P>) ignored_to_cpp<P>();
    if constexpr (requires(const P& p) { p.find_optimum(); }) {
        static_assert(Gives<decltype(std::declval<const P&>().find_optimum()), std::optional<S>>,
                      "find_optimum must return std::optional<Solution>");
    } else if constexpr (TriesFindOptimum<P>) {
        ignored_find_optimum<P>();
    }
    if constexpr (requires(const P& p) { p.shape(); }) {
        static_assert(Gives<decltype(std::declval<const P&>().shape()), Shape>,
                      "shape must return reductio::Shape");
    } else if constexpr (TriesShape<P>) {
        ignored_shape<P>();
    }
    if constexpr (requires(const P& p) { p.split(); }) {
        static_assert(Gives<decltype(std::declval<const P&>().split()), Split<P>>,
                      "split must return Split<the problem>");
    } else if constexpr (TriesSplit<P>) {
        ignored_split<P>();
    }
    if constexpr (requires(const P& p) { p.worst_ratio(); }) {
        static_assert(Gives<decltype(std::declval<const P&>().worst_ratio()), double>,
                      "worst_ratio must return double");
    } else if constexpr (TriesWorstRatio<P>) {
        ignored_worst_ratio<P>();
    }
    if constexpr (std::is_floating_point_v<ValueOf<P>> && !HasTolerance<P> && TriesTolerance<P>) {
        ignored_tolerance<P>();
    }
    // A `describe` that gives anything else, such as a text, is the user's own affair.
    if constexpr (
        !requires { static_cast<AnyDescription (*)()>(&P::describe); } &&
        requires(P& p) { requires std::is_same_v<decltype(p.describe()), AnyDescription>; }) {
        ignored_describe<P>();
    }
}

template <class T, class Argument>
auto predict(const T& step, const Argument& argument) -> decltype(step.estimate(argument)) {
    return step.estimate(argument);
}

template <class T, class Argument>
auto predict(const T& step, const Argument& argument) -> decltype(step.forecast(argument)) {
    return step.forecast(argument);
}

template <class T, class Argument>
concept Refuses = requires(const T& t, const Argument& argument) { t.refusal(argument); };
template <class T, class Argument>
concept Predicts = requires(const T& t, const Argument& argument) { detail::predict(t, argument); };

/// The members of the step `T` that take an `Argument`, which is `Shape` or its problem. `Other`
/// is the other of the two.
template <class Prediction, class T, class Argument, class Other>
constexpr void check_step_overloads() {
    if constexpr (Refuses<T, Argument>) {
        static_assert(
            Gives<decltype(std::declval<const T&>().refusal(std::declval<const Argument&>())),
                  Refusal>,
            "refusal must return reductio::Refusal: the reason, or std::nullopt to accept");
    } else if constexpr (TriesRefusalLoosely<T, Argument>) {
        static_assert(Refuses<T, Argument>,
                      "refusal would be ignored, and the step run on what it declines; "
                      "it must be const and take a const Shape& or a const instance");
    } else if constexpr (TriesRefusal<T, Argument> && !TriesRefusalLoosely<T, Other>) {
        ignored_refusal<T>();
    }
    if constexpr (Predicts<T, Argument>) {
        static_assert(Gives<decltype(detail::predict(std::declval<const T&>(),
                                                     std::declval<const Argument&>())),
                            Prediction>,
                      "a reduction's estimate must return Estimate, and a solver's forecast "
                      "Forecast");
    } else if constexpr (TriesEstimateLoosely<T, Argument> ||
                         (TriesEstimate<T, Argument> && !Predicts<T, Other>)) {
        ignored_estimate<T>();
    } else if constexpr (TriesForecastLoosely<T, Argument> ||
                         (TriesForecast<T, Argument> && !Predicts<T, Other>)) {
        ignored_forecast<T>();
    }
}

/// `T` is a reduction or solver that takes instances of `P`.
template <class Prediction, class P, class T>
constexpr void check_step_members() {
    check_step_overloads<Prediction, T, Shape, P>();
    check_step_overloads<Prediction, T, P, Shape>();
    check_generate<T, P>();
    if constexpr (!HasToCpp<T> && TriesToCpp<T>) ignored_to_cpp<T>();
}

}  // namespace reductio::detail
