#include <utility>

#include "reductio/clique_cover/clique_cover.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"

namespace reductio {

AnyDescription CliqueCover::describe() {
    const auto read = [](Reader& file) {
        auto graph = internal::read_graph(file.input(), file.format(),
                                          {internal::GraphNeeds::Weights::none});
        return Document<CliqueCover>{{graph.vertex_count, std::move(graph.edges)},
                                     std::move(graph.names)};
    };
    return internal::with_graph_flags<CliqueCover>()
        .words({"vertex", "edge", "clique", Shown::numbered, "Cliques",
                "Divide the vertices into the fewest groups in which every two share an edge."})
        .fields(field("vertices", &CliqueCover::vertex_count),
                field("edges", &CliqueCover::edges, &Edge::u, &Edge::v).indexes("vertices"))
        .reads(internal::graph_formats(), read);
}

}  // namespace reductio
