#pragma once

#include <functional>

#include "reductio/core/control.hpp"
#include "reductio/max_cut/internal/cut_state.hpp"

namespace reductio::internal {

/// The search of `LocalSearch<MaxCut>`. The result is no worse than `start`, which may be empty.
/// `found` hears of each better value, on the caller's thread. A cut that meets `bound` ends it.
Cut search_cut(const WeightedGraph& graph, const Assignment& start, const Control& control,
               const std::function<void(Value)>& found, Value bound = max_total);

/// The estimated time of a search without a deadline, on one core.
double search_seconds(double vertices, double slots, Effort effort);
/// The same, or the time that is left if the search would fill it.
double search_seconds(const WeightedGraph& graph, const Control& control);

}  // namespace reductio::internal
