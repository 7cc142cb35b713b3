#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio {

/// An exact search on Held and Karp's bound, in integers. Edges that would lift the bound to the
/// best tour are ruled out, those that it cannot do without are fixed, and the search branches on
/// an edge that the 1-trees disagree about. Best first while 200 MB last, then depth first. It
/// suits up to about a hundred cities, and declines more than 1,000.
template <>
struct BranchAndBound<Tsp> {
    using Problem = Tsp;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Outcome<Tsp> run(const Tsp& instance, const Context<Tsp>& context) const;
};

}  // namespace reductio
