#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/sat/sat.hpp"

// The `local-search` solvers of the problems over a formula. Memory is linear for each thread.

namespace reductio {

/// A random walk that repairs one violated clause after another. It finds witnesses of large
/// formulas, and says no only to an empty clause.
template <>
struct LocalSearch<Sat> {
    using Problem = Sat;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

/// As for `Sat`. It says no only to a clause of fewer than two literals, or to clauses of two that
/// contradict each other.
template <>
struct LocalSearch<NaeSat> {
    using Problem = NaeSat;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

/// Simulated annealing over single flips with cached gains, in ever longer runs. A sparse formula
/// first gets the walk of `NaeSat`. The bound is the weight of the clauses that can be satisfied at
/// all, and it promises no ratio.
template <>
struct LocalSearch<MaxNaeSat> {
    using Problem = MaxNaeSat;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
