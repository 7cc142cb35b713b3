#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/knapsack/knapsack.hpp"

namespace reductio {

/// The approximation scheme of Ibarra and Kim: count profits in whole units of `K`.
///
/// Let `L` be a profit that can be reached, at least half of the best, and let no choice have more
/// than `m` items. With `K = epsilon L / m`, rounding takes at most `loss <= epsilon L` off any
/// choice. The new optimum is O(m / epsilon), which bounds the states of `ExpandingCore`.
///
/// Law: a choice of rounded profit `t` is worth at least `K t`, and `OPT <= K OPT(target) + loss`.
/// So a ratio `r` becomes `r (1 - loss / L)`, which is `r (1 - epsilon)` or better.
struct KnapsackRoundProfits : Between<Knapsack, Knapsack, "knapsack-round-profits"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
