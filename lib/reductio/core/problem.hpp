#pragma once

#include <concepts>
#include <string_view>
#include <type_traits>
#include <utility>

namespace reductio {

enum class Sense { minimize, maximize, decide };

/// How large an instance is, in terms that fit every problem. Estimates and the planner work on
/// shapes, so that nothing has to be built. Fields are `double` because estimates can be vast.
struct Shape {
    double items = 0;    ///< what a solution assigns: jobs, vertices, variables
    double choices = 2;  ///< the options of one item: machines, sides
    double groups = 0;   ///< scenarios, edges, clauses, constraints
    double entries = 0;  ///< the sizes of all groups together; memory is linear in it
    double widest = 0;   ///< the size of the largest group

    bool operator==(const Shape&) const = default;
};

/// A problem's fields, files and words; see `io/description.hpp`.
class AnyDescription;

/// What `evaluate` returns: `Value` for the built-in optimisation problems, `bool` for yes/no ones.
template <class P>
using ValueOf = std::remove_cvref_t<decltype(std::declval<const P&>().evaluate(
    std::declval<const typename P::Solution&>()))>;

namespace detail {
template <class T>
concept HasName = requires { std::string_view{T::name}; };
template <class P>
concept HasSense = requires { std::integral_constant<Sense, P::sense>{}; };
template <class P>
concept HasSolution = std::copyable<typename P::Solution>;
template <class P>
concept HasEvaluate = std::totally_ordered<ValueOf<P>>;
}  // namespace detail

/// An instance of a problem: a value type with
///
///     using Solution = ...;
///     static constexpr std::string_view name = "...";
///     static constexpr Sense sense = ...;
///     V evaluate(const Solution&) const;   // any ordered V; for `decide`, true on a witness
///
/// Each of these members is optional and adds one capability:
///
///     bool feasible(const Solution&) const;          // constraints
///     Space<Solution> solutions() const;             // brute force and the verifier
///     static P generate(Generator&);                 // the verifier's instances and shrinking
///     std::string to_cpp() const;                    // readable counterexamples
///     std::optional<Solution> find_optimum() const;  // the verifier's oracle on large spaces
///     Shape shape() const;                           // size estimates and planning
///     Split<P> split() const;                        // `by_parts`
///     double worst_ratio() const;                    // a ratio that every solution meets
///     double tolerance() const;                      // how far rounding can move a `double` value
///     static AnyDescription describe();              // files, the command and the report
///     static void add_steps(Catalog&);               // steps that come with it into a catalogue
///     static constexpr double optimal_within = ...;  // for constraints that hold to a tolerance
///
/// With `optimal_within`, a value is optimal if the bound is within that share of it, or of 1 if
/// that is more. A bound that a solution beats gives way, and an infinite value means `unbounded`.
///
/// `find_optimum` returns nothing if there is no solution, and throws `NotApplicable` to give up.
template <class P>
concept Problem = std::copy_constructible<P> && detail::HasName<P> && detail::HasSense<P> &&
                  detail::HasSolution<P> && detail::HasEvaluate<P>;

/// A problem in which some candidates are infeasible.
template <class P>
concept Constrained = requires(const P& instance, const typename P::Solution& solution) {
    { instance.feasible(solution) } -> std::convertible_to<bool>;
};

namespace detail {
/// Says in plain words what `P` lacks.
template <class P>
consteval bool require_problem() {
    static_assert(HasName<P>, "a problem needs: static constexpr std::string_view name");
    static_assert(HasSense<P>, "a problem needs: static constexpr reductio::Sense sense");
    static_assert(HasSolution<P>, "a problem needs: using Solution = <a copyable type>");
    static_assert(!HasSolution<P> || HasEvaluate<P>,
                  "a problem needs: <an ordered type> evaluate(const Solution&) const");
    static_assert(std::copy_constructible<P>, "a problem must be copyable");
    if constexpr (Problem<P>) {
        static_assert(P::sense != Sense::decide || std::same_as<ValueOf<P>, bool>,
                      "evaluate of a yes/no problem must return bool");
    }
    return Problem<P>;
}
}  // namespace detail

}  // namespace reductio
