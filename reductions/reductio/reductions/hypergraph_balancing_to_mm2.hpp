#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Corollary 1: balancing sets that all have one size is MM2 with unit times. Linear time.
///
/// Elements become jobs, sets scenarios and colours machines. A set of `2g + 1` elements is
/// balanced exactly when its makespan is `g + 1`, and has both colours when that is at most `2g`.
/// Finding even the latter colouring is NP-hard when the former exists, which rules out every ratio
/// below 2.
///
/// Law: threshold, yes exactly when the makespan is at most half the size, rounded up.
struct HypergraphBalancingToMm2 {
    using Source = HypergraphBalancing;
    using Target = Mm2;
    static constexpr std::string_view name = "hypergraph-balancing-to-mm2";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<HypergraphBalancing, Mm2> apply(const HypergraphBalancing& source) const;
    [[nodiscard]] static HypergraphBalancing generate(Generator& generator);
};

}  // namespace reductio
