#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/flows/flows.hpp"

namespace reductio {

/// Ford and Fulkerson: what the source can still reach beside a maximum flow is a minimum cut. The
/// network is shared, and lifting takes linear time.
///
/// Law: optimality alone. The two problems are dual, so no map of values holds away from the
/// optimum. If a flow leaves the sink in reach, the cut is the one next to the source.
struct MinCutToMaxFlow : Between<MinCut, MaxFlow, "min-cut-to-max-flow"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
