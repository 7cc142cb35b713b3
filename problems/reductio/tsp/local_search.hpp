#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio {

/// Chained Lin-Kernighan from the greedy tour: deep exchanges among each city's nearest neighbours,
/// and double-bridge kicks between descents. One thread and linear memory. It proves no bound.
template <>
struct LocalSearch<Tsp> {
    using Problem = Tsp;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Tsp> run(const Tsp& instance, const Context<Tsp>& context) const;
};

}  // namespace reductio
