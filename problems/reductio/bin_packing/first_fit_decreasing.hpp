#pragma once

#include <string_view>

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// Puts each item, largest first, into the first bin with room, in O(n log n) time. That is within
/// 3/2 of the optimum, and within 11/9 of it plus one bin. Proves Martello and Toth's bound L2. A
/// run that is stopped fills the bins one after the other, and promises nothing.
struct FirstFitDecreasing {
    using Problem = BinPacking;
    static constexpr std::string_view name = "first-fit-decreasing";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
