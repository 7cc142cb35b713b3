#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/set_cover/set_cover.hpp"

namespace reductio {

/// Tunes a price for each element, which proves a bound near that of the linear program. Then
/// searches among the sets that are cheap at those prices: it stays just below the best cost, and
/// an element weighs more the longer it is left uncovered.
template <>
struct LocalSearch<SetCover> {
    using Problem = SetCover;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
