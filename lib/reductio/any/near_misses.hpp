#pragma once

// An optional member with the right name and the wrong signature would be passed over in silence,
// and an infeasible solution might then be called optimal. So it stops the build.

#include <concepts>
#include <optional>
#include <string>
#include <type_traits>

#include "reductio/core/space.hpp"
#include "reductio/core/split.hpp"
#include "reductio/core/step.hpp"

namespace reductio {
class Generator;
}

namespace reductio::detail {

/// What a type has under one name, for one list of arguments.
struct Member {
    /// One public function or constant. Data may have any name.
    bool named;
    /// It takes the arguments once nothing is const.
    bool callable;
    bool fits;

    [[nodiscard]] constexpr bool absent_or_fits() const { return fits || !(named || callable); }

    /// For a member that may take other arguments instead, or as well.
    [[nodiscard]] constexpr bool absent_or_fits_beside(Member other) const {
        return fits == callable && other.fits == other.callable && (fits || other.fits || !named);
    }
};

// A macro, since a name cannot be a template argument.
// NOLINTBEGIN(bugprone-macro-parentheses): a type is no expression.
#define REDUCTIO_DETAIL_MEMBER(name)                                                    \
    template <class T, class Result, class... Arguments>                                \
    inline constexpr Member member_##name {                                             \
        requires { requires !std::is_member_object_pointer_v<decltype(&T::name)>; },    \
            requires(T& t, Arguments&... arguments) { t.name(arguments...); },          \
            requires(const T& t, const Arguments&... arguments) {                       \
                requires std::is_convertible_v<decltype(t.name(arguments...)), Result>; \
            }                                                                           \
    }
// NOLINTEND(bugprone-macro-parentheses)

REDUCTIO_DETAIL_MEMBER(estimate);
REDUCTIO_DETAIL_MEMBER(feasible);
REDUCTIO_DETAIL_MEMBER(find_optimum);
REDUCTIO_DETAIL_MEMBER(forecast);
REDUCTIO_DETAIL_MEMBER(generate);
REDUCTIO_DETAIL_MEMBER(refusal);
REDUCTIO_DETAIL_MEMBER(shape);
REDUCTIO_DETAIL_MEMBER(solutions);
REDUCTIO_DETAIL_MEMBER(split);
REDUCTIO_DETAIL_MEMBER(to_cpp);
REDUCTIO_DETAIL_MEMBER(tolerance);
REDUCTIO_DETAIL_MEMBER(worst_ratio);
#undef REDUCTIO_DETAIL_MEMBER

template <class T>
concept HasToCpp = member_to_cpp<T, std::string>.fits;

struct WithFeasible {
    int feasible;
};
template <class P>
struct BesideFeasible : P, WithFeasible {};

/// The name is ambiguous in `BesideFeasible` just if `P` has it, be it private or overloaded.
template <class P>
concept HidesFeasible = std::is_class_v<P> && !std::is_final_v<P> && !std::is_polymorphic_v<P> &&
                        !requires { &P::feasible; } && !requires { &BesideFeasible<P>::feasible; };

/// The members that problems and steps share. `T` is the problem `P`, or a step that takes it.
template <class T, class P>
constexpr void check_shared_members() {
    // A problem may inherit the generator of another.
    constexpr bool generates = requires(Generator& generator) {
        requires std::derived_from<P, decltype(T::generate(generator))>;
    };
    static_assert(generates || member_generate<T, void, Generator>.absent_or_fits(),
                  "it must be: static <the problem> generate(Generator&)");
    static_assert(member_to_cpp<T, std::string>.absent_or_fits(),
                  "it must be: std::string to_cpp() const");
}

template <class P>
constexpr void check_problem_members() {
    using S = typename P::Solution;
    check_shared_members<P, P>();
    static_assert(
        Constrained<P> || (member_feasible<P, bool, S>.absent_or_fits() && !HidesFeasible<P>),
        "it must be public, and: bool feasible(const Solution&) const");
    static_assert(member_solutions<P, Space<S>>.absent_or_fits(),
                  "it must be: Space<Solution> solutions() const");
    static_assert(member_find_optimum<P, std::optional<S>>.absent_or_fits(),
                  "it must be: std::optional<Solution> find_optimum() const");
    static_assert(member_shape<P, Shape>.absent_or_fits(), "it must be: Shape shape() const");
    static_assert(member_split<P, Split<P>>.absent_or_fits(),
                  "it must be: Split<the problem> split() const");
    static_assert(member_worst_ratio<P, double>.absent_or_fits(),
                  "it must be: double worst_ratio() const");
    static_assert(
        !std::is_floating_point_v<ValueOf<P>> || member_tolerance<P, double>.absent_or_fits(),
        "it must be: double tolerance() const");
    // A `describe` that gives anything else, such as a text, is the user's own affair.
    constexpr bool describes =
        requires(P& p) { requires std::is_same_v<decltype(p.describe()), AnyDescription>; };
    static_assert(
        !describes || requires { static_cast<AnyDescription (*)()>(&P::describe); },
        "it must be: static AnyDescription describe()");
}

/// `T` is a reduction or solver that takes instances of `P`.
template <class T, class P, class Prediction>
constexpr void check_step_members() {
    check_shared_members<T, P>();
    static_assert(
        member_refusal<T, Refusal, Shape>.absent_or_fits_beside(member_refusal<T, Refusal, P>),
        "it must be: Refusal refusal(const Shape& or const <the problem>&) const");
    static_assert(member_estimate<T, Prediction, Shape>.absent_or_fits_beside(
                      member_estimate<T, Prediction, P>),
                  "in a reduction it must be: Estimate estimate(const Shape& or Source&) const");
    static_assert(member_forecast<T, Prediction, Shape>.absent_or_fits_beside(
                      member_forecast<T, Prediction, P>),
                  "in a solver it must be: Forecast forecast(const Shape& or Problem&) const");
}

}  // namespace reductio::detail
