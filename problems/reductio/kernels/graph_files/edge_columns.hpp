#pragma once

#include <string_view>

#include "reductio/kernels/graph_files/read_graph.hpp"

namespace reductio::internal {

/// Rows split as those of an edge list. Python's tuples and dictionaries are one cell each.
Records edge_rows(const Input& input);

/// The role of the number that an edge has for this problem.
Role weight_role(GraphNeeds needs);

/// Binds "source", "target" and, if it is needed and there, the noun of `weight_role`.
Columns find_edge_columns(const Input& input, GraphNeeds needs);

/// The kind of network on a KONECT file's first line, which is "sym", "asym" or "bip"; or nothing.
std::string_view konect_kind(const Input& input);

}  // namespace reductio::internal
