#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// Proves the largest load of `Mm2`, `Mm` or `VectorScheduling`: a quick local search, and then
/// the search of `IntegerSearch` on the integer program. The proof mostly lies in a few heavy
/// scenarios, however many there are, which the shape of the program would hide from the planner.
/// Of an instance too large to encode, the heaviest scenarios are searched, for a bound alone.
template <class P>
struct ClauseLearning {
    using Problem = P;
    static constexpr std::string_view name = "clause-learning";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<P> run(const P& instance, const Context<P>& context) const;
};

}  // namespace reductio
