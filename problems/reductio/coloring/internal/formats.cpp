#include <algorithm>
#include <string>
#include <utility>

#include "reductio/coloring/coloring.hpp"
#include "reductio/kernels/graph_files/graph_output.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"

namespace reductio {
namespace {

using namespace internal;

Document<Coloring> read_coloring(Reader& file) {
    GraphRead graph = read_graph(file.input(), file.format(), {GraphNeeds::Weights::none});
    const auto loop = std::ranges::find_if(graph.edges, [](const Edge& e) { return e.u == e.v; });
    if (loop != graph.edges.end()) {
        file.note(0, "vertex " + graph.names[loop->u] +
                         " has a loop; no colouring could suit one, so loops are ignored");
    }
    return {Coloring{graph.vertex_count, std::move(graph.edges)}, std::move(graph.names)};
}

void write_coloring(Output& out, const Document<Coloring>& document, std::string_view /*format*/) {
    write_col(out, document.instance.vertex_count(), document.instance.edges());
}

Facts color_facts(const Document<Coloring>& /*document*/, const Assignment& colors) {
    std::vector<double> sizes(colors.size());
    for (const int color : colors) ++sizes[color];
    Facts::Table table{"The largest colour classes",
                       "No two vertices of a class share an edge.",
                       {"colour", "vertices"}};
    const std::vector<std::size_t> largest = leading(sizes);
    for (const std::size_t color : largest) {
        table.rows.push_back(
            {{std::to_string(color + 1)},
             {{sizes[color] / sizes[largest[0]], std::to_string(static_cast<Value>(sizes[color])),
               static_cast<int>(color)}}});
    }
    return {.tables = {table}};
}

}  // namespace

AnyDescription Coloring::describe() {
    return with_graph_flags<Coloring>()
        .words({"vertex", "edge", "color", Shown::numbered, "Colours",
                "Each vertex gets a colour that none of its neighbours has. The aim is the fewest "
                "colours."})
        .fields(field("vertices", &Coloring::vertex_count),
                field("edges", &Coloring::edges, &Edge::u, &Edge::v).indexes("vertices"))
        .reads(graph_formats(), read_coloring)
        .writes({"col"}, buffered(write_coloring))
        .facts(color_facts);
}

}  // namespace reductio
