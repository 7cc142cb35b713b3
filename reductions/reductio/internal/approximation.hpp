#pragma once

#include <cmath>
#include <optional>

#include "reductio/core/guarantee.hpp"
#include "reductio/core/problem.hpp"

namespace reductio::internal {

/// The map from `r` to `base + slope * r`, rounded away from the optimum. The two numbers may be
/// off by a few units in their last place. A result that is a whole number of halves stays as it
/// is.
inline RatioMap stretched_ratio(Sense sense, long double base, long double slope) {
    return [=](Guarantee guarantee) -> std::optional<Guarantee> {
        long double ratio = base + (slope * guarantee.ratio);
        if (2 * ratio != std::floor(2 * ratio))
            ratio *= sense == Sense::minimize ? 1 + 1e-15L : 1 - 1e-15L;
        if (!std::isfinite(ratio) || ratio <= 0) return std::nullopt;
        guarantee.ratio = static_cast<double>(ratio);
        return guarantee;
    };
}

}  // namespace reductio::internal
