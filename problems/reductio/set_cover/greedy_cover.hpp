#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/set_cover/set_cover.hpp"

namespace reductio {

/// Chvatal's rule: take the set that costs least for each element that it adds, then drop the sets
/// that have become needless. Within H(d) = 1 + 1/2 + ... + 1/d of the optimum, where d is the size
/// of the largest set. Time O(e log n) for e entries. A run that is stopped takes any set for each
/// element left, and promises nothing.
struct GreedyCover {
    using Problem = SetCover;
    static constexpr std::string_view name = "greedy";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
