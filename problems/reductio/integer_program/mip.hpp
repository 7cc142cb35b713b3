#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/integer_program/mixed_program.hpp"

namespace reductio {

/// Presolve, and then branch and cut beside three searches for solutions: a constraint-weighting
/// local search, small programs around the best solution, and that of `IntegerSearch`. Two threads,
/// and exponential at worst. Without a time limit or a request to be exact, it gives up after a few
/// seconds' work.
///
/// Clp solves the linear relaxations in floating point, but only proposes multipliers. Every bound,
/// cut, pruned node and infeasibility is derived from them in integers, so it takes coefficients of
/// any size. Large programs get a first bound from subgradient steps, and from about a million
/// terms on they do without the simplex method.
struct Mip {
    using Problem = IntegerProgram;
    static constexpr std::string_view name = "mip";
    static constexpr Gives gives{.solutions = true, .proofs = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& program,
                                       const Context<Problem>& context) const;
    [[nodiscard]] static Problem generate(Generator& generator);
};

/// The tree and the cuts of `Mip`, on a program with continuous variables. CBC proposes solutions
/// from a child process, and each is checked. Bounds are derived in integers, as for `Mip`.
///
/// A proof needs a finite range for each variable. Missing ones come from the rows, from the cost
/// of a solution, or from where corners can lie. If those do not give them, there is no bound.
struct MixedMip {
    using Problem = MixedProgram;
    static constexpr std::string_view name = "mip";
    static constexpr Gives gives{.solutions = true, .proofs = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& program,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
