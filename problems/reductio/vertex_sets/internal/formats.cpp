#include <algorithm>
#include <string>
#include <utility>

#include "reductio/kernels/graph_files/graph_output.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {
namespace {

using namespace internal;
using GraphDocument = Document<VertexWeightedGraph>;

/// `loops` tells what a loop does.
template <class P>
Document<P> read_weighted(Reader& file, std::string_view loops) {
    GraphRead graph = read_graph(file.input(), file.format(), {GraphNeeds::Weights::vertices});
    const auto loop = std::ranges::find_if(graph.edges, [](const Edge& e) { return e.u == e.v; });
    if (loop != graph.edges.end()) {
        file.note(0, "vertex " + graph.names[loop->u] + " has a loop; " + std::string{loops});
    }
    return adding_up(std::move(graph.numbers), graph.unit, each_taken,
                     P{VertexWeightedGraph{graph.vertex_count, std::move(graph.edges),
                                           std::move(graph.vertex_weights)}},
                     std::move(graph.names));
}

Facts set_facts(const GraphDocument& document, const Assignment& chosen) {
    const VertexWeightedGraph& graph = document.instance;
    std::vector<Tally> tallies{{"Left out"}, {"Chosen"}};
    std::vector<double> degrees(chosen.size());
    for (std::size_t v = 0; v < chosen.size(); ++v) {
        tallies[chosen[v]].add(graph.weights()[v]);
        degrees[v] = chosen[v] * static_cast<double>(graph.neighbors()[v].size());
    }
    Facts facts = tally_facts(document, "vertices", tallies);
    Facts::Table table{
        "The chosen vertices with the most neighbours", "", {"vertex", "weight", "neighbours"}};
    const std::vector<std::size_t> busiest = leading(degrees);
    for (const std::size_t v : busiest) {
        table.rows.push_back(
            {{document.items[v], document.amount_text(graph.weights()[v])},
             {{degrees[v] / degrees[busiest[0]], std::to_string(graph.neighbors()[v].size())}}});
    }
    if (!busiest.empty()) facts.tables.push_back(std::move(table));
    return facts;
}

template <class P>
AnyDescription describe_set(std::string_view value, std::string_view question,
                            std::string_view loops) {
    return with_graph_flags<P>()
        .words({"vertex", "edge", "chosen", Shown::subset, value, question})
        .fields(field("vertices", &P::vertex_count),
                field("edges", &P::edges, &Edge::u, &Edge::v).indexes("vertices"),
                field("weights", &P::weights).at_least(0).one_for_each("vertices").optional())
        .reads(graph_formats(), [loops](Reader& file) { return read_weighted<P>(file, loops); })
        .writes({"col"}, buffered([](Output& out, const Document<P>& document, std::string_view) {
                    const P& graph = document.instance;
                    write_col(out, graph.vertex_count(), graph.edges(), graph.weights());
                }))
        .facts([](const Document<P>& document, const Assignment& chosen) {
            return set_facts(
                detail::with_instance<VertexWeightedGraph>(document.instance, document), chosen);
        });
}

}  // namespace

AnyDescription IndependentSet::describe() {
    return describe_set<IndependentSet>(
        "Weight of the set",
        "The aim is the heaviest set of vertices of which no two share an edge.",
        "no vertex with one can be chosen");
}

AnyDescription VertexCover::describe() {
    return describe_set<VertexCover>(
        "Weight of the cover",
        "The aim is the lightest set of vertices that holds an end of every edge.",
        "every vertex with one must be chosen");
}

AnyDescription Clique::describe() {
    return describe_set<Clique>(
        "Weight of the clique",
        "The aim is the heaviest set of vertices of which every two share an edge.",
        "loops mean nothing to a clique");
}

}  // namespace reductio
