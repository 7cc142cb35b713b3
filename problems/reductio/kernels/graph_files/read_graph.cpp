#include "reductio/kernels/graph_files/read_graph.hpp"

#include "reductio/core/error.hpp"
#include "reductio/io/internal/look_of_metis.hpp"
#include "reductio/io/internal/records.hpp"
#include "reductio/io/internal/tokens.hpp"
#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

/// In `a b 1,5` the comma is a decimal mark, though the file has no other separator to compete.
bool commas_are_decimal(const Input& input) {
    if (!input.options().separator.empty()) return false;
    std::size_t weights_with_comma = 0;
    Records rows{input, ' '};
    for (std::size_t seen = 0; seen < 1000 && rows.next(); ++seen) {
        const bool in_label = rows[0].find(',') != std::string_view::npos ||
                              rows[1].find(',') != std::string_view::npos;
        if (in_label || rows.size() > 3 || (seen > 0 && !is_number(rows[2]))) return false;
        weights_with_comma += rows[2].find(',') != std::string_view::npos ? 1 : 0;
    }
    return weights_with_comma > 0;
}

char edge_separator(const Input& input) {
    const char separator = separators(input).front();
    if (separator == ',' && commas_are_decimal(input)) return ' ';
    // A header typed with a space may stand over rows with tabs, and the other way round.
    if (separator == '\t' && input.options().separator.empty()) {
        Records rows{input, '\t'};
        for (std::size_t seen = 0; seen < 1000 && rows.next(); ++seen) {
            if (rows.size() == 1 && is_digit(rows[0].front())) return ' ';
        }
    }
    return separator;
}

/// Whether the rows after the first have the same two or three words as edges do.
bool has_rows_of_edges(const Input& input) {
    Records rows{input, edge_separator(input)};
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
    return is_metis(input) ? "metis" : "";
}

}  // namespace

std::vector<std::string> graph_formats() {
    return {"gset", "edges", "col", "mtx", "metis", "pace", "adjlist"};
}

GraphRead read_graph(Input& input, std::string_view format, GraphNeeds needs) {
    const ReadOptions& options = input.options();
    if (!options.scenario_column.empty() || !options.job_column.empty()) {
        throw InvalidArgument{"a graph takes no --scenario-column or --job-column"};
    }
    if (format.empty()) format = marked_graph_format(input);
    if (format == "col" || format == "pace") return read_col(input, needs);
    if (format == "mtx") return read_matrix_market(input, needs);
    if (format == "metis") return read_metis(input, needs);
    if (format == "adjlist") return read_adjacency_list(input, needs);
    const char separator = edge_separator(input);
    const bool gset = format.empty() ? is_gset(input, separator) : format == "gset";
    return gset ? read_gset(input, separator, needs) : read_edge_list(input, separator, needs);
}

}  // namespace reductio::internal
