#pragma once

// For source files only: Boost.Graph is slow to compile.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace reductio::internal {

/// The graph that Boost.Graph's searches run on. With both directions of each edge, they see it as
/// undirected.
using CompressedGraph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, std::uint32_t, std::uint32_t>;
using CompressedArcs = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

/// Linear time.
inline CompressedGraph compress(std::size_t vertices, const CompressedArcs& arcs) {
    return {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
            static_cast<std::uint32_t>(vertices)};
}

}  // namespace reductio::internal
