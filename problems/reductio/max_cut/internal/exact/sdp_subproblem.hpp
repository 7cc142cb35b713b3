#pragma once

#include <memory>

#include "reductio/max_cut/internal/exact/tree.hpp"

namespace reductio::internal::exact {

/// All cuts of `graph`, to be bounded by the SDP with hypermetric inequalities and divided by
/// merging two vertices. `graph` has at most `max_sdp_vertices` and must outlive the search.
std::unique_ptr<Subproblem> sdp_root(const WeightedGraph& graph);

}  // namespace reductio::internal::exact
