#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/io/document.hpp"
#include "reductio/io/internal/input.hpp"

namespace reductio::internal {

/// What a problem takes from a graph file. Weights that it has no use for are left out with a note.
struct GraphNeeds {
    bool edge_weights = true;
    bool vertex_weights = false;
    /// Each edge is an arc from `u` to `v`. METIS and symmetric matrices give both arcs.
    bool directed = false;
};

/// A graph as its file gives it, with any loops and parallel edges.
struct GraphRead {
    std::size_t vertex_count = 0;
    /// Each weighs 1 unless its weight is both needed and given.
    std::vector<Edge> edges{};
    /// One for each vertex if they are needed, and none negative. The default is 1.
    std::vector<Value> vertex_weights{};
    /// Empty for a numbered format.
    Names names{};
    /// The units of objectives that add up such weights, for `in_unit`.
    detail::Unit edge_unit{};
    detail::Unit vertex_unit{};
};

/// The formats that `read_graph` takes.
std::vector<std::string> graph_formats();

/// Reads one of `graph_formats`. An empty `format` is told from the file.
GraphRead read_graph(Input& input, std::string_view format, GraphNeeds needs = {});

}  // namespace reductio::internal
