#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/flows/flows.hpp"

namespace reductio {

/// Ford and Fulkerson: what the source can still reach beside a maximum flow is a minimum cut. The
/// network is shared, and lifting takes linear time.
///
/// Law: optimality alone. The two problems are dual, so no map of values holds away from the
/// optimum. If a flow leaves the sink in reach, the cut is the one next to the source.
struct MinCutToMaxFlow {
    using Source = MinCut;
    using Target = MaxFlow;
    static constexpr std::string_view name = "min-cut-to-max-flow";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
