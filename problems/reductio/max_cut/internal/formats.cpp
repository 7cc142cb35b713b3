#include "reductio/max_cut/internal/formats.hpp"

#include <utility>

#include "reductio/kernels/graph_files/read_graph.hpp"
#include "reductio/kernels/graphs/edge_json.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio::internal {
namespace {

Document<AnyInstance> read(Input& input, std::string_view format) {
    GraphRead graph = read_graph(input, format);
    return {AnyInstance{MaxCut{graph.vertex_count, std::move(graph.edges)}},
            std::move(graph.names),
            {},
            graph.edge_scale,
            graph.edge_scale};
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
             .reads = graph_formats(),
             .read = read,
             .writes = {"gset"},
             .write = write_gset}};
}

}  // namespace reductio::internal
