#include "reductio/max_cut/internal/formats.hpp"

#include <algorithm>
#include <utility>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/records.hpp"
#include "reductio/kernels/graphs/edge_json.hpp"
#include "reductio/max_cut/internal/graph_file.hpp"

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

Document<MaxCut> read_graph(Input& input, std::string_view format) {
    if (format == "col") return read_col(input);
    if (format == "mtx") return read_matrix_market(input);
    const ReadOptions& options = input.options();
    if (!options.scenario_column.empty() || !options.job_column.empty()) {
        throw InvalidArgument{"max-cut takes no --scenario-column or --job-column"};
    }
    const char separator = edge_separator(input);
    const bool gset = format.empty() ? is_gset(input, separator) : format == "gset";
    return gset ? read_gset(input, separator) : read_edge_list(input, separator);
}

Document<AnyInstance> read(Input& input, std::string_view format) {
    Document<MaxCut> graph = read_graph(input, format);
    return {AnyInstance{std::move(graph.instance)},
            std::move(graph.items),
            {},
            graph.scale,
            graph.scale};
}

void write_gset(Output& out, const AnyInstance& instance, std::string_view /*format*/) {
    const auto& graph = instance.as<MaxCut>();
    out << graph.vertex_count() << ' ' << graph.edges().size() << '\n';
    for (const Edge& edge : graph.edges()) {
        out << edge.u + 1 << ' ' << edge.v + 1 << ' ' << edge.weight << '\n';
    }
}

}  // namespace

std::vector<Codec> max_cut_codecs() {
    return {{.problem = ProblemType::of<MaxCut>(),
             .words = {"vertex", "edge", "side"},
             .from_json = graph_from_json<MaxCut>,
             .to_json = graph_to_json<MaxCut>,
             .reads = {"gset", "edges", "col", "mtx"},
             .read = read,
             .writes = {"gset"},
             .write = write_gset}};
}

}  // namespace reductio::internal
