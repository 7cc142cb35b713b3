#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Exact MAX-NAE-SAT for few variables, however many clauses the optimum violates. Depth-first,
/// with a bound from unit propagation and failed literals, on one thread and in linear memory.
/// Without a time limit or a request to be exact, it gives up after a few seconds' work.
template <>
struct BranchAndBound<MaxNaeSat> {
    using Problem = MaxNaeSat;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<MaxNaeSat> run(const MaxNaeSat& instance,
                                         const Context<MaxNaeSat>& context) const;
};

}  // namespace reductio
