#include <algorithm>
#include <utility>

#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/tally.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {
namespace {

using namespace internal;

Document<MaxCut> read_cut(Reader& file) {
    GraphRead graph = read_graph(input_of(file), file.format());
    const auto is_loop = [](const Edge& edge) { return edge.u == edge.v && edge.weight != 0; };
    if (const std::size_t loops = std::ranges::count_if(graph.edges, is_loop); loops > 0) {
        file.note(0, "a loop or an entry on the diagonal is never cut, and the file has " +
                         std::to_string(loops) +
                         "; if these are linear terms, read it as qubo or ising");
    }
    return detail::in_unit(graph.edge_unit, MaxCut{graph.vertex_count, std::move(graph.edges)},
                           std::move(graph.names));
}

void write_gset(Output& out, const Document<MaxCut>& document, std::string_view /*format*/) {
    const MaxCut& graph = document.instance;
    out << graph.vertex_count() << ' ' << graph.edges().size() << '\n';
    for (const Edge& edge : graph.edges()) {
        out << edge.u + 1 << ' ' << edge.v + 1 << ' ' << edge.weight << '\n';
    }
}

Facts max_cut_facts(const Document<MaxCut>& document, const Assignment& side) {
    std::vector<Tally> tallies{{"Within side 1"}, {"Within side 2"}, {"Cut"}};
    for (const Edge& edge : document.instance.edges()) {
        tallies[side[edge.u] == side[edge.v] ? side[edge.u] : 2].add(edge.weight);
    }
    return tally_facts(document, "edges", tallies);
}

}  // namespace

AnyDescription MaxCut::describe() {
    return Description<MaxCut>{}
        .words({"vertex", "edge", "side", Shown::numbered, "Weight of the cut",
                "Each vertex goes on one of two sides. The aim is the most weight on edges between "
                "them."})
        .fields(field("vertices", &MaxCut::vertex_count),
                field("edges", &MaxCut::edges).indexes("vertices"))
        .reads(graph_formats(), read_cut)
        .writes({"gset"}, buffered(write_gset))
        .facts(max_cut_facts);
}

}  // namespace reductio
