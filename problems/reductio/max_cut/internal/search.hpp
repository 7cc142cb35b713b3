#pragma once

#include <functional>

#include "reductio/core/control.hpp"
#include "reductio/max_cut/internal/cut_state.hpp"

namespace reductio::internal {

/// The search of `LocalSearch<MaxCut>`. The result is no worse than `start`, which may be empty.
/// `found` hears of each better value, on the caller's thread. A cut that meets `bound` ends it.
Cut search_cut(const WeightedGraph& graph, const Assignment& start, const Control& control,
               const std::function<void(Value)>& found, Value bound = max_total);

/// The time of a search on one core: an estimate of its fixed work, or all that is left.
double search_seconds(const WeightedGraph& graph, const Control& control);

}  // namespace reductio::internal
