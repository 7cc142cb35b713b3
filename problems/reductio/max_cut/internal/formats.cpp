#include <algorithm>
#include <utility>

#include "reductio/kernels/graph_files/read_graph.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {
namespace {

using namespace internal;

Document<MaxCut> read_cut(Reader& file) {
    GraphRead graph = read_graph(file.input(), file.format(), {.arcs = GraphNeeds::Arcs::add_up});
    const auto is_loop = [](const Edge& edge) { return edge.u == edge.v && edge.weight != 0; };
    if (const std::size_t loops = std::ranges::count_if(graph.edges, is_loop); loops > 0) {
        file.note(0, "a loop or an entry on the diagonal is never cut, and the file has " +
                         std::to_string(loops) +
                         "; if these are linear terms, read it as qubo or ising");
    }
    const auto cut = [](const MaxCut& instance, const Assignment& sides) {
        std::vector<int> counts;
        for (const Edge& edge : instance.edges())
            counts.push_back(sides[edge.u] != sides[edge.v] ? 1 : 0);
        return counts;
    };
    return adding_up(std::move(graph.numbers), graph.unit, cut,
                     MaxCut{graph.vertex_count, std::move(graph.edges)}, std::move(graph.names));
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
    return with_graph_flags<MaxCut>()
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
