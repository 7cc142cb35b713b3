#include "reductio/kernels/graph_files/read_graph.hpp"

#include <algorithm>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/look_of_metis.hpp"
#include "reductio/kernels/graph_files/edge_columns.hpp"
#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

/// Whether the rows after the first have the same two or three words as edges do.
bool has_rows_of_edges(const Input& input) {
    Records rows = edge_rows(input);
    rows.next();
    for (std::size_t width = 0; rows.next(); width = rows.size()) {
        if (rows.size() < 2 || rows.size() > 3 || (width != 0 && width != rows.size()))
            return false;
    }
    return true;
}

bool is_metis(const Input& input) {
    const auto header = metis_header(input);
    if (!header) return false;
    const bool named = is_one_of(extension_of(input.name()), {"graph", "metis"});
    if (!looks_like_metis(input)) return named && !has_rows_of_edges(input);
    if (!named && header->vertices == header->edges && has_rows_of_edges(input)) {
        input.fail(header->line,
                   "the rows may be the neighbours of a METIS graph, or edges; say which with "
                   "--format metis, --format gset or --format edges");
    }
    return true;
}

/// The format, unless it is one with a row for each edge.
std::string_view marked_graph_format(const Input& input) {
    if (is_matrix_market(input)) return "mtx";
    if (is_dimacs_graph(input)) return "col";
    if (is_one_of(extension_of(input.name()), {"adjlist", "adj"})) return "adjlist";
    if (is_adjacency_matrix(input)) return "matrix";
    return is_metis(input) ? "metis" : "";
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
    const ReadOptions& options = input.options();
    if (!options.scenario_column.empty() || !options.job_column.empty()) {
        throw InvalidArgument{"a graph takes no --scenario-column or --job-column"};
    }
    if (format.empty()) format = marked_graph_format(input);
    if (format.empty()) format = is_gset(input) ? "gset" : "edges";
    input.log().format = format;
    const bool has_columns = !options.source_column.empty() || !options.target_column.empty() ||
                             !is_one_of(options.weight_column, {"", "none"});
    if (has_columns && format != "edges") {
        input.fail(0, "the format " + std::string{format} + " has no columns to choose from");
    }
    GraphRead graph = read_as(input, format, needs);
    for (std::size_t i = 0; i < std::min(graph.edges.size(), ReadLog::most_rows); ++i) {
        const Edge& edge = graph.edges[i];
        input.log().first_rows.push_back(
            quote(graph.names[edge.u]) + (needs.directed ? " to " : " and ") +
            quote(graph.names[edge.v]) +
            (needs.edge_weights ? ", weight " + graph.edge_unit.text(edge.weight) : ""));
    }
    return graph;
}

}  // namespace reductio::internal
