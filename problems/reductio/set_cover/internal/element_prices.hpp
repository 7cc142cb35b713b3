#pragma once

#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/set_cover/set_cover.hpp"

/// Give each element a price that is not negative, and call a set's cost less the prices of its
/// elements its reduced cost. A cover costs at least the total price plus its reduced costs, and so
/// at least the total price plus all negative ones.
namespace reductio::internal {

/// That bound in integers, for prices rounded down to multiples of `1 / scale`.
struct PricedBound {
    static constexpr Value scale = 1 << 20;

    PricedBound(const SetCover& instance, const std::vector<double>& prices);

    /// The bound on covers that pay `extra` on top, in the units of `reduced_costs`.
    [[nodiscard]] Value bound(Wide extra = 0) const;

    Wide total = 0;
    std::vector<Wide> reduced_costs;
};

/// For each element, the least cost per element among its sets. Each element is in one.
std::vector<double> first_prices(const SetCover& instance);

/// Moves `prices` to the best that up to `steps` steps of the volume algorithm find, and ends early
/// once they rule out a cost below `known`. Returns how often each set had a negative reduced cost
/// of late, from 0 to 1.
std::vector<double> tune_prices(const SetCover& instance, std::vector<double>& prices, Value known,
                                int steps, Allowance& allowance);

}  // namespace reductio::internal
