#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/io/reading.hpp"

namespace reductio::internal {

using namespace reading;

/// What a problem takes from a graph file.
struct GraphNeeds {
    enum class Weights { none, edges, capacities, vertices };
    enum class Arcs {
        /// Direction means nothing, and neither does it if an edge is there twice.
        none,
        /// Direction means nothing, but edges between the same ends add up.
        add_up,
        /// The problem has no sense without direction, so each entry of the file is an arc.
        listed,
        /// An edge of an undirected file is an arc each way, and a file that may be either is
        /// refused.
        by_format
    };

    Weights weights = Weights::edges;
    Arcs arcs = Arcs::none;

    [[nodiscard]] bool weighs_edges() const {
        return weights == Weights::edges || weights == Weights::capacities;
    }
    [[nodiscard]] bool is_directed() const {
        return arcs == Arcs::listed || arcs == Arcs::by_format;
    }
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
    /// The weights that are needed and their unit, for `adding_up`.
    Numbers numbers{"weight"};
    Unit unit{};
    /// Whether each edge of an undirected file has become two arcs.
    bool both_ways = false;
};

/// The formats that `read_graph` takes.
std::vector<std::string> graph_formats();

/// `description` with the flags that `read_graph` obeys.
template <class P>
Description<P> with_graph_flags(Description<P> description = {}) {
    return description.flag({"directed", "", "Each edge of the file leads one way"})
        .flag({"undirected", "",
               "Each edge leads both ways, and is one even if it is listed both ways"});
}

/// Reads one of `graph_formats`. An empty `format` is told from the file.
GraphRead read_graph(Input& input, std::string_view format, GraphNeeds needs = {});

}  // namespace reductio::internal
