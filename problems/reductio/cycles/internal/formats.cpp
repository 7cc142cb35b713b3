#include <utility>

#include "reductio/cycles/cycles.hpp"
#include "reductio/kernels/graph_files/graph_output.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"

namespace reductio {
namespace {

using namespace internal;

Document<FeedbackVertexSet> read_vertex_set(Reader& file) {
    GraphRead graph = read_graph(file.input(), file.format(),
                                 {GraphNeeds::Weights::vertices, GraphNeeds::Arcs::by_format});
    if (graph.both_ways) {
        file.fail(0,
                  "this graph is undirected, and the problem is about directed cycles; give "
                  "--directed if each edge leads one way");
    }
    return adding_up(std::move(graph.numbers), graph.unit, each_taken,
                     FeedbackVertexSet{graph.vertex_count, std::move(graph.edges),
                                       std::move(graph.vertex_weights)},
                     std::move(graph.names));
}

Document<FeedbackArcSet> read_arc_set(Reader& file) {
    GraphRead graph = read_graph(file.input(), file.format(), {.arcs = GraphNeeds::Arcs::listed});
    Names arcs = edge_names(graph.edges, graph.names, "->");
    for (std::size_t arc = 0; arc < graph.edges.size(); ++arc) {
        if (graph.edges[arc].weight < 0)
            file.fail(0, "the arc " + arcs[arc] + " has a negative weight");
    }
    return adding_up(std::move(graph.numbers), graph.unit, each_taken,
                     FeedbackArcSet{graph.vertex_count, std::move(graph.edges)}, std::move(arcs),
                     std::move(graph.names));
}

template <class P, bool directed>
Document<P> read_tour_graph(Reader& file) {
    GraphRead graph = read_graph(
        file.input(), file.format(),
        {GraphNeeds::Weights::none, directed ? GraphNeeds::Arcs::listed : GraphNeeds::Arcs::none});
    return {P{graph.vertex_count, std::move(graph.edges)}, std::move(graph.names)};
}

}  // namespace

AnyDescription FeedbackVertexSet::describe() {
    using P = FeedbackVertexSet;
    return with_graph_flags<P>()
        .words({"vertex", "arc", "removed", Shown::subset, "Weight removed",
                "Remove the lightest vertices that leave no directed cycle."})
        .fields(field("vertices", &P::vertex_count),
                field("arcs", &P::arcs, &Edge::u, &Edge::v).indexes("vertices"),
                field("weights", &P::weights).at_least(0).one_for_each("vertices").optional())
        .reads(graph_formats(), read_vertex_set);
}

AnyDescription FeedbackArcSet::describe() {
    using P = FeedbackArcSet;
    return with_graph_flags<P>()
        .words({"arc", "vertex", "removed", Shown::subset, "Weight removed",
                "Remove the lightest arcs that leave no directed cycle."})
        .fields(field("vertices", &P::vertex_count),
                field("arcs", &P::arcs).indexes("vertices").at_least(0))
        .reads(graph_formats(), read_arc_set);
}

AnyDescription DirectedHamiltonianCycle::describe() {
    using P = DirectedHamiltonianCycle;
    return with_graph_flags<P>()
        .words({"vertex", "arc", "position", Shown::order, "Value",
                "Does a directed cycle visit each vertex once?"})
        .fields(field("vertices", &P::vertex_count),
                field("arcs", &P::arcs, &Edge::u, &Edge::v).indexes("vertices"))
        .reads(graph_formats(), read_tour_graph<P, true>);
}

AnyDescription HamiltonianCycle::describe() {
    using P = HamiltonianCycle;
    return with_graph_flags<P>()
        .words({"vertex", "edge", "position", Shown::order, "Value",
                "Does a cycle visit each vertex once?"})
        .fields(field("vertices", &P::vertex_count),
                field("edges", &P::edges, &Edge::u, &Edge::v).indexes("vertices"))
        .reads(graph_formats(), read_tour_graph<P, false>);
}

}  // namespace reductio
