#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// Exact MaxSAT by the OLL algorithm on CaDiCaL, on one thread.
///
/// All soft clauses are assumed to hold, the heavy ones first. Each refutation names a core, a set
/// of which one must fail, and raises the bound by the core's least weight. From then on only a
/// second failure in that core costs anything. So the bound is proven whenever the run ends.
/// Without a time limit or a request to be exact, it gives up after a few seconds' work.
struct CoreGuidedMaxSat {
    using Problem = MaxSat;
    static constexpr std::string_view name = "core-guided";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<MaxSat> run(const MaxSat& instance, const Context<MaxSat>& context) const;
};

/// Single flips, under penalties that grow on the hard clauses that keep failing. Where most
/// clauses are soft it anneals as well. CaDiCaL finds a first solution if flips do not, and gets
/// more time for moves of its own while those pay. Memory is linear for each thread, and it
/// promises no ratio.
template <>
struct LocalSearch<MaxSat> {
    using Problem = MaxSat;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<MaxSat> run(const MaxSat& instance, const Context<MaxSat>& context) const;
};

}  // namespace reductio
