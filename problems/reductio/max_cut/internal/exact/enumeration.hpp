#pragma once

#include "reductio/max_cut/internal/cut_state.hpp"

namespace reductio::internal::exact {

/// Up to this size, trying every cut is faster than one relaxation.
inline constexpr int max_enumerated_vertices = 15;

/// The heaviest of all cuts, visited in Gray code order: one flip for each.
Cut heaviest_cut(const WeightedGraph& graph);

}  // namespace reductio::internal::exact
