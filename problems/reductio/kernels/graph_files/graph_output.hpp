#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/io/document.hpp"
#include "reductio/io/reading.hpp"

/// What files and reports say of graphs.
namespace reductio::internal {

using namespace reading;

/// A name for each edge, such as `a-b` for the link "-". One that would repeat gets its place in
/// the list, as in `a-b#7`.
Names edge_names(const std::vector<Edge>& edges, const Names& vertices, std::string_view link);

/// The DIMACS form. Weights of vertices are written unless all are 1, and none of edges.
void write_col(Output& out, std::size_t vertices, const std::vector<Edge>& edges,
               const std::vector<Value>& weights = {});

/// The places of the twenty largest positive amounts at most, largest first.
std::vector<std::size_t> leading(const std::vector<double>& amounts);

}  // namespace reductio::internal
