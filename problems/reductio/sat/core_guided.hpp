#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Exact MAX-NAE-SAT for formulas whose optimum violates few clauses, however many variables they
/// have. It is the OLL algorithm on CaDiCaL, on one thread.
///
/// All clauses are assumed to hold. Each refutation names a core, a set of which one must fail, and
/// lowers the bound by the core's least weight. From then on only a second failure in that core
/// costs anything. So the bound is proven whenever the run ends. Without a time limit or a request
/// to be exact, it gives up after a few seconds' work.
struct CoreGuided {
    using Problem = MaxNaeSat;
    static constexpr std::string_view name = "core-guided";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<MaxNaeSat> run(const MaxNaeSat& instance,
                                         const Context<MaxNaeSat>& context) const;
};

}  // namespace reductio
