#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Solves SM2 exactly. A branch puts two jobs together or apart, and is bounded by the tuned
/// semidefinite relaxation of `Sm2RelaxToMaxCut` with triangle inequalities added. Every bound is
/// proven by a Cholesky factorisation.
///
/// The time is exponential in the jobs, and shortest where most scenarios are small. Branches are
/// taken weakest bound first, so a run that is stopped returns a better bound the longer it ran.
/// Without a time limit or a request for an exact answer it ends after a few seconds of work. It
/// takes up to 400 jobs, and keeps its open branches within about 300 MB.
template <>
struct BranchAndBound<Sm2> {
    using Problem = Sm2;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Outcome<Sm2> run(const Sm2& instance, const Context<Sm2>& context) const;
};

}  // namespace reductio
