#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"

namespace reductio {

/// The dynamic program over sets of terminals: exact in O(3^t n + 2^t m log n) time for t
/// terminals. Declines a table of more than 400 MB. A run that is stopped has no solution and
/// proves nothing.
struct DreyfusWagner {
    using Problem = SteinerTree;
    static constexpr std::string_view name = "dreyfus-wagner";

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
