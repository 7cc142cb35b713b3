#include "reductio/kernels/graph_files/read_graph.hpp"

#include <algorithm>

#include "reductio/core/error.hpp"
#include "reductio/kernels/graph_files/edge_columns.hpp"
#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

/// The format, unless it is one with a row for each edge.
std::string_view marked_graph_format(const Input& input) {
    if (is_matrix_market(input)) return "mtx";
    if (is_dimacs_graph(input)) return "col";
    if (is_one_of(extension_of(input.name()), {"adjlist", "adj"})) return "adjlist";
    if (is_one_of(extension_of(input.name()), {"graph", "metis"}) && !has_weighted_gset_form(input))
        return "metis";
    return !input.names_columns() && is_adjacency_matrix(input) ? "matrix" : "";
}

GraphRead read_as(Input& input, std::string_view format, GraphNeeds needs) {
    if (format == "matrix") return read_adjacency_matrix(input, needs);
    if (format == "col" || format == "pace") return read_col(input, needs);
    if (format == "mtx") return read_matrix_market(input, needs);
    if (format == "metis") return read_metis(input, needs);
    if (format == "adjlist") return read_adjacency_list(input, needs);
    return format == "gset" ? read_gset(input, needs) : read_edge_list(input, needs);
}

}  // namespace

std::vector<std::string> graph_formats() {
    return {"gset", "edges", "col", "mtx", "metis", "pace", "adjlist", "matrix"};
}

GraphRead read_graph(Input& input, std::string_view format, GraphNeeds needs) {
    if (format.empty()) format = marked_graph_format(input);
    if (format.empty()) format = is_gset(input) ? "gset" : "edges";
    input.log().format = format;
    GraphRead graph = read_as(input, format, needs);
    for (std::size_t i = 0; i < std::min(graph.edges.size(), ReadLog::most_rows); ++i) {
        const Edge& edge = graph.edges[i];
        input.log().first_rows.push_back(
            quote(graph.names[edge.u]) + (needs.is_directed() ? " to " : " and ") +
            quote(graph.names[edge.v]) +
            (needs.weighs_edges() ? ", weight " + graph.unit.text(edge.weight) : ""));
    }
    return graph;
}

}  // namespace reductio::internal
