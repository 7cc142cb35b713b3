#pragma once

#include <cstddef>

namespace reductio::internal {

/// The offers of a machine come in multiples of this.
inline constexpr std::size_t offer_block = 8;

/// A machine as the dense walk sees it. An offer is a set of its jobs, which it may trade for an
/// offer of another machine.
struct Trader {
    /// For each dimension: the load less the target, and its weight.
    const double* excess;
    const double* weights;
    /// By dimension and then offer.
    const double* offers;
};

struct Exchange {
    /// Of both machines, afterwards.
    double penalty;
    std::size_t given;
    std::size_t taken;
};

/// The exchange of least penalty between the first `givable` offers of `giver` and all `offers` of
/// `taker`. An excess above 0 costs itself plus `surcharge`, times its weight.
Exchange best_exchange(const Trader& giver, std::size_t givable, const Trader& taker,
                       std::size_t offers, std::size_t dimensions, double surcharge);

}  // namespace reductio::internal
