#pragma once

#include <optional>

#include "reductio/core/reduction.hpp"
#include "reductio/flows/flows.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio::internal {

/// The network of `VertexCoverToMinCut` for a graph with these `sides`, or for its bipartite double
/// if there are none.
Reduced<VertexCover, MinCut> cover_as_cut(const VertexCover& graph,
                                          const std::optional<Assignment>& sides,
                                          const Law<VertexCover, MinCut>& law);

}  // namespace reductio::internal
