#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio {

/// Held and Karp's bound: the least 1-tree under a potential for each city, mostly within 2% of the
/// optimum. The potentials are tuned on the edges to near neighbours. The tree that proves the
/// bound is least among all edges, and is found in integers and linear memory. The solution is the
/// start, or else the greedy tour.
struct HeldKarp {
    using Problem = Tsp;
    static constexpr std::string_view name = "held-karp";
    static constexpr Gives gives{.bounds = true};

    [[nodiscard]] Outcome<Tsp> run(const Tsp& instance, const Context<Tsp>& context) const;
};

}  // namespace reductio
