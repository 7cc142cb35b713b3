#include <utility>

#include "reductio/kernels/graph_files/graph_output.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"
#include "reductio/spanning_tree/spanning_tree.hpp"

namespace reductio {
namespace {

using namespace internal;

Document<SpanningTree> read_tree(Reader& file) {
    GraphRead graph = read_graph(file.input(), file.format());
    Names edges = edge_names(graph.edges, graph.names, "-");
    return adding_up(std::move(graph.numbers), graph.unit, each_taken,
                     SpanningTree{graph.vertex_count, std::move(graph.edges)}, std::move(edges),
                     std::move(graph.names));
}

Facts tree_facts(const Document<SpanningTree>& document, const Assignment& taken) {
    const std::vector<Edge>& edges = document.instance.edges();
    std::vector<Tally> tallies{{"Left out"}, {"In the tree"}};
    std::vector<double> weights(edges.size());
    for (std::size_t e = 0; e < edges.size(); ++e) {
        tallies[taken[e]].add(edges[e].weight);
        weights[e] = static_cast<double>(taken[e] * edges[e].weight);
    }
    Facts facts = tally_facts(document, "edges", tallies);
    Facts::Table table{"The heaviest edges of the tree",
                       "To remove the first few leaves the clusters that lie furthest apart.",
                       {"edge", "weight"}};
    const std::vector<std::size_t> heaviest = leading(weights);
    for (const std::size_t e : heaviest) {
        table.rows.push_back(
            {{document.items[e]},
             {{weights[e] / weights[heaviest[0]], document.amount_text(edges[e].weight)}}});
    }
    if (!heaviest.empty()) facts.tables.push_back(std::move(table));
    return facts;
}

}  // namespace

AnyDescription SpanningTree::describe() {
    return with_graph_flags<SpanningTree>()
        .words({"edge", "vertex", "chosen", Shown::subset, "Weight of the tree",
                "The aim is the lightest set of edges that joins all vertices without a cycle."})
        .fields(field("vertices", &SpanningTree::vertex_count),
                field("edges", &SpanningTree::edges).indexes("vertices"))
        .reads(graph_formats(), read_tree)
        .facts(tree_facts);
}

}  // namespace reductio
