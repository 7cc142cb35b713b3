#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

/// For directed graphs, in which an `Edge` is an arc from `u` to `v`.
namespace reductio::internal {

/// The places in `arcs` of those that leave each vertex. Linear time.
Rows arcs_leaving(std::size_t vertices, const std::vector<Edge>& arcs);

/// A place for each vertex so that all arcs point forward, but for those with a 1 in `removed`, or
/// nothing if the others hold a cycle. Linear time.
std::optional<std::vector<int>> forward_places(std::size_t vertices, const std::vector<Edge>& arcs,
                                               const Assignment& removed);

}  // namespace reductio::internal
