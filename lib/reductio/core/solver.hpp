#pragma once

#include <functional>
#include <limits>
#include <optional>

#include "reductio/core/control.hpp"
#include "reductio/core/guarantee.hpp"
#include "reductio/core/step.hpp"

namespace reductio {

/// What a solver is told beside the instance.
template <class P>
struct Context : Control {
    using Listener =
        std::function<void(std::optional<ValueOf<P>> value, std::optional<ValueOf<P>> bound)>;

    /// A feasible solution to begin from.
    std::optional<typename P::Solution> start{};
    Listener listener{};

    /// Announces the value of a solution that the solver holds and will return or beat. If it meets
    /// a bound proven elsewhere, `stopped()` turns true before this returns. So call it from one
    /// thread, at points that do not depend on the number of threads.
    void found(const ValueOf<P>& value) const {
        if (listener) listener(value, std::nullopt);
    }

    /// Announces a proven bound that the solver will return or beat.
    void proved(const ValueOf<P>& bound) const {
        if (listener) listener(std::nullopt, bound);
    }
};

/// What a solver returns. It names no value or status: `solve` works those out on the instance.
/// A solver that was stopped fills in only what it has proved.
template <class P>
struct Outcome {
    std::optional<typename P::Solution> solution{};
    /// A proven bound on the optimum.
    std::optional<ValueOf<P>> bound{};
    /// The search was exhaustive: `solution` is optimal or, if it is absent, there is none.
    bool complete = false;
    std::optional<Guarantee> guarantee{};
    std::optional<Certificate> certificate{};
    /// Filled in by the library when left empty.
    Trace trace{};
    /// A bound that an outside solver states, and nobody has checked. It travels back like a proven
    /// one, but settles nothing.
    std::optional<ValueOf<P>> claimed_bound{};
};

/// What a solver expects to deliver. It is a hint for the planner, and never enters an answer.
struct Forecast {
    /// Time on one core at standard effort or, for an exact solver, until its proof. Infinite if
    /// it is not known.
    double seconds = 1;
    /// Given the time, the search is complete.
    bool exact = false;
    std::optional<Guarantee> guarantee{};
    /// Above 0 if it is worth running for its bound, or for its solutions. Among solvers that are
    /// equally near, the planner begins with the higher figure.
    double bound_quality = 0;
    double solution_quality = 0;
};

/// What a solver is worth running for. The planner measures how well it does.
struct Gives {
    /// More work finds better solutions.
    bool solutions = false;
    /// It is made to prove a bound.
    bool bounds = false;
    /// Given the time, its search is complete.
    bool proofs = false;

    [[nodiscard]] Forecast forecast(std::optional<Guarantee> guarantee = {}) const {
        return {std::numeric_limits<double>::infinity(), proofs, guarantee, bounds ? 1.0 : 0.0,
                solutions ? 1.0 : 0.0};
    }
};

namespace detail {
template <class S>
concept HasProblem = requires { typename S::Problem; };
template <class S>
concept HasRun = requires(const S& solver, const typename S::Problem& instance,
                          const Context<typename S::Problem>& context) {
    { solver.run(instance, context) } -> std::convertible_to<Outcome<typename S::Problem>>;
};
}  // namespace detail

/// A small copyable object with
///
///     using Problem = ...;
///     static constexpr std::string_view name = "...";
///     Outcome<Problem> run(const Problem&, const Context<Problem>&) const;
///
/// `run` may throw `NotApplicable` or `Overflow` to decline. Optional members:
///
///     Refusal refusal(const Shape&) const;    // also, or instead, of a const Problem&
///     static constexpr Gives gives{...};      // or, where time or guarantee are known:
///     Forecast forecast(const Shape&) const;  // also, or instead, of a const Problem&
///     static Problem generate(Generator&);    // instances for the verifier, if few others apply
///     std::string to_cpp() const;             // its parameters, in code that repeats a failure
///
/// Run a solver with `solve`.
template <class S>
concept Solver = std::copy_constructible<S> && detail::HasName<S> && detail::HasProblem<S> &&
                 Problem<typename S::Problem> && detail::HasRun<S>;

/// The `local-search` and `branch-and-bound` solvers of a problem. Each family that has one
/// declares it in its own `local_search.hpp` or `branch_and_bound.hpp`.
template <class P>
struct LocalSearch;
template <class P>
struct BranchAndBound;

namespace detail {
/// Says in plain words what `S` lacks.
template <class S>
consteval bool require_solver() {
    static_assert(HasProblem<S>, "a solver needs: using Problem = ...;");
    static_assert(HasName<S>, "a solver needs: static constexpr std::string_view name");
    static_assert(std::copy_constructible<S>, "a solver must be copyable");
    if constexpr (HasProblem<S>) {
        if constexpr (require_problem<typename S::Problem>()) {
            static_assert(HasRun<S>,
                          "a solver needs: "
                          "Outcome<Problem> run(const Problem&, const Context<Problem>&) const");
        }
    }
    return Solver<S>;
}
}  // namespace detail

}  // namespace reductio
