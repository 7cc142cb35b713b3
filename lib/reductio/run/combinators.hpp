#pragma once

#include <vector>

#include "reductio/run/compose.hpp"

namespace reductio {

/// Runs the first solver that does not decline the instance.
[[nodiscard]] AnySolver first_of(const std::vector<AnySolver>& solvers);

/// Runs all that apply, in turn and with equal shares of the time, and returns the best solution,
/// bound and guarantee among them. Stops as soon as value and bound meet.
[[nodiscard]] AnySolver best_of(const std::vector<AnySolver>& solvers);

/// Runs `improver` from the solution of `solver`, and keeps the bound and guarantee of `solver`.
[[nodiscard]] AnySolver improve(const AnySolver& solver, const AnySolver& improver);

/// Runs `solver` on each part of the instance's `split()`, with time in proportion to size.
[[nodiscard]] AnySolver by_parts(const AnySolver& solver);

template <Solver S, Solver... Others>
[[nodiscard]] Algorithm<typename S::Problem> first_of(const S& first, const Others&... others) {
    static_assert(
        (detail::StepsMustFit<typename S::Problem, typename Others::Problem>::value && ...));
    return Algorithm<typename S::Problem>{first_of({AnySolver{first}, AnySolver{others}...})};
}

template <Solver S, Solver... Others>
[[nodiscard]] Algorithm<typename S::Problem> best_of(const S& first, const Others&... others) {
    static_assert(
        (detail::StepsMustFit<typename S::Problem, typename Others::Problem>::value && ...));
    return Algorithm<typename S::Problem>{best_of({AnySolver{first}, AnySolver{others}...})};
}

template <Solver S, Solver Improver>
[[nodiscard]] Algorithm<typename S::Problem> improve(const S& solver, const Improver& improver) {
    static_assert(detail::StepsMustFit<typename S::Problem, typename Improver::Problem>::value);
    return Algorithm<typename S::Problem>{improve(AnySolver{solver}, AnySolver{improver})};
}

template <Solver S>
[[nodiscard]] Algorithm<typename S::Problem> by_parts(const S& solver) {
    return Algorithm<typename S::Problem>{by_parts(AnySolver{solver})};
}

}  // namespace reductio
