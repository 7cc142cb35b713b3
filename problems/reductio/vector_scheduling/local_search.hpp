#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// Moves and swaps jobs until every load is below the best value so far, on all threads and in
/// memory linear in the positive amounts for each. Loads that stay too high gain weight, which
/// carries the search across plateaus. It proves the bound of the hardest dimension taken by
/// itself, and stops on meeting it. It promises no ratio.
template <>
struct LocalSearch<VectorScheduling> {
    using Problem = VectorScheduling;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
