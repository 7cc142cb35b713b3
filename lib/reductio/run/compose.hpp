#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "reductio/any/as_step.hpp"
#include "reductio/run/solve.hpp"

namespace reductio {

/// Any reduction from `S` to `T`, and the type of `reduction | reduction`. A chain can lift, embed
/// or make a claim exactly when all its steps can. It holds copies of its steps.
template <class S, class T>
class Chain {
public:
    using Source = S;
    using Target = T;
    static constexpr std::string_view name = "chain";

    template <detail::HasEnds R>
        requires std::same_as<typename R::Source, S> && std::same_as<typename R::Target, T>
    Chain(const R& reduction) : erased_{reduction} {}

    /// Throws `InvalidArgument` unless the ends of `erased` are `S` and `T`.
    explicit Chain(AnyReduction erased) : erased_{std::move(erased)} {
        detail::expect_problem(erased_.source(), ProblemType::of<S>(), erased_.name());
        detail::expect_problem(erased_.target(), ProblemType::of<T>(), erased_.name());
    }

    [[nodiscard]] Reduced<S, T> apply(const S& source, const Control& control = {}) const {
        return detail::Erasure::restore<S, T>(erased_.apply(detail::borrow(source), control));
    }

    /// The same steps, with their names, refusals and estimate.
    [[nodiscard]] const AnyReduction& erased() const noexcept { return erased_; }

private:
    AnyReduction erased_;
};

/// Any solver of `P`, and the type of `reduction | solver` and of the combinators.
template <class P>
class Algorithm {
public:
    using Problem = P;
    static constexpr std::string_view name = "algorithm";

    template <detail::HasProblem S>
        requires std::same_as<typename S::Problem, P>
    Algorithm(const S& solver) : erased_{solver} {}

    /// Throws `InvalidArgument` unless `erased` solves `P`.
    explicit Algorithm(AnySolver erased) : erased_{std::move(erased)} {
        detail::expect_problem(erased_.problem(), ProblemType::of<P>(), erased_.name());
    }

    [[nodiscard]] Outcome<P> run(const P& instance, const Context<P>& context) const {
        return detail::convert_outcome<P>(
            erased_.run(detail::borrow(instance), detail::convert_context<AnyInstance>(context)));
    }

    /// The same steps, with their names.
    [[nodiscard]] const AnySolver& erased() const noexcept { return erased_; }

private:
    AnySolver erased_;
};

namespace detail {

template <class S, class T, class F>
struct FunctionReduction : Between<S, T, "function"> {
    F function;

    [[nodiscard]] Reduced<S, T> apply(const S& source,
                                      [[maybe_unused]] const Control& control) const {
        if constexpr (std::invocable<const F&, const S&, const Control&>) {
            return function(source, control);
        } else {
            return function(source);
        }
    }
};

template <class P, class F>
struct FunctionSolver {
    using Problem = P;
    static constexpr std::string_view name = "function";
    F function;

    [[nodiscard]] Outcome<P> run(const P& instance, const Context<P>& context) const {
        return function(instance, context);
    }
};

}  // namespace detail

/// The reduction whose `apply` is a copy of `apply`, which takes a `const S&`, and may take a
/// `const Control&` as well. Throws `InvalidArgument` if the name is empty or has a comma.
template <Problem S, Problem T, class F>
[[nodiscard]] Chain<S, T> make_reduction(const std::string& name, F apply) {
    const detail::FunctionReduction<S, T, F> step{{}, std::move(apply)};
    return Chain<S, T>{as_step(name, AnyReduction{step})};
}

/// The solver whose `run` is a copy of `run`, which takes a `const P&` and a `const Context<P>&`.
/// Throws as `make_reduction` does.
template <Problem P, class F>
[[nodiscard]] Algorithm<P> make_solver(const std::string& name, F run) {
    const detail::FunctionSolver<P, F> step{std::move(run)};
    return Algorithm<P>{as_step(name, AnySolver{step})};
}

namespace detail {
/// Loose on purpose: a step that lacks a member should reach the message that says which.
template <class T>
concept LooksLikeStep = HasProblem<T> || requires { typename T::Source; } || requires {
    typename T::Target;
} || requires { &T::apply; } || requires { &T::run; };
template <class T>
concept LooksLikeSolver = HasProblem<T> || requires { &T::run; };
}  // namespace detail

/// `reduction | reduction` is a `Chain`, and `reduction | solver` an `Algorithm`. Bounds and
/// guarantees travel back through each step's law in turn.
template <detail::LooksLikeStep First, detail::LooksLikeStep Second>
[[nodiscard]] auto operator|(const First& first, const Second& second) {
    if constexpr (!detail::require_reduction<First>()) {
        return;
    } else if constexpr (detail::LooksLikeSolver<Second>) {
        if constexpr (detail::require_solver<Second>()) {
            static_assert(
                detail::StepsMustFit<typename First::Target, typename Second::Problem>::value);
            return Algorithm<typename First::Source>{AnyReduction{first} | AnySolver{second}};
        }
    } else if constexpr (detail::require_reduction<Second>()) {
        static_assert(detail::StepsMustFit<typename First::Target, typename Second::Source>::value);
        return Chain<typename First::Source, typename Second::Target>{AnyReduction{first} |
                                                                      AnyReduction{second}};
    }
}

}  // namespace reductio
