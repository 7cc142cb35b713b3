#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 1: splitting sets of exactly three elements is MM2 with unit times. Linear time.
///
/// Elements become jobs, sets scenarios and colours machines. A split triple has makespan 2, and a
/// one-coloured triple 3. So a ratio below 3/2 for MM2 would decide an NP-complete problem. Other
/// sizes break the argument: a one-coloured pair has makespan 2, and a split set of five at
/// least 3.
///
/// Law: threshold, yes exactly when the makespan is at most 2.
struct SetSplittingToMm2 {
    using Source = SetSplitting;
    using Target = Mm2;
    static constexpr std::string_view name = "set-splitting-to-mm2";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<SetSplitting, Mm2> apply(const SetSplitting& source) const;
    [[nodiscard]] static SetSplitting generate(Generator& generator);
};

}  // namespace reductio
