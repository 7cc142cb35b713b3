#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/flows/internal/dimacs.hpp"
#include "reductio/kernels/graph_files/graph_output.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"

namespace reductio {
namespace {

using namespace internal;

int flagged_vertex(const Reader& file, const NameIndex& vertices, const std::string& flag) {
    NameList name;
    name.push_back(normalised(*file.flag(flag)));
    const int vertex = match_names(file.input(), vertices, name, {0}, "vertex")[0];
    if (vertex >= 0) return vertex;
    file.fail(0, "the graph has no vertex " + quote(name[0]) + ", which --" + flag + " names");
}

/// `graph` keeps all but the arcs.
FlowNetwork read_network(Reader& file, GraphRead& graph) {
    Input& input = file.input();
    if (file.format() == "max" || (file.format().empty() && has_dimacs_header(input, "max"))) {
        input.log().format = "max";
        return read_dimacs_max(input);
    }
    if (!file.flag("source") || !file.flag("sink")) {
        file.fail(0,
                  "the file does not start with 'p max VERTICES ARCS'; for a graph in another "
                  "format, give --source and --sink");
    }
    graph = read_graph(input, file.format(),
                       {GraphNeeds::Weights::capacities, GraphNeeds::Arcs::by_format});
    const NameIndex vertices{graph.names, graph.vertex_count};
    return {graph.vertex_count, std::move(graph.edges), flagged_vertex(file, vertices, "source"),
            flagged_vertex(file, vertices, "sink")};
}

Document<MaxFlow> read_max_flow(Reader& file) {
    GraphRead graph;
    FlowNetwork network = read_network(file, graph);
    if (graph.unit.scale != 1 || graph.unit.exponent != 0 || graph.unit.error > 0) {
        file.fail(0, "the capacities must be whole numbers; choose a smaller unit of flow");
    }
    Names arcs = edge_names(network.arcs(), graph.names, "->");
    return {MaxFlow{std::move(network)}, std::move(arcs), std::move(graph.names)};
}

Document<MinCut> read_min_cut(Reader& file) {
    GraphRead graph;
    const MinCut instance{read_network(file, graph)};
    const auto cut = [](const MinCut& network, const Assignment& sides) {
        std::vector<int> counts;
        for (const Edge& arc : network.arcs())
            counts.push_back(sides[arc.u] < sides[arc.v] ? 1 : 0);
        return counts;
    };
    return adding_up(std::move(graph.numbers), graph.unit, cut, instance, std::move(graph.names));
}

Document<MinCostFlow> read_min_cost(Reader& file) {
    Document<MinCostFlow> document = read_dimacs_min(file.input());
    document.items = edge_names(document.instance.arcs(), {}, "->");
    return document;
}

/// How full an arc is, with its amount as the label.
Facts::Bar usage(Value amount, Value limit) {
    const double share = limit > 0 ? static_cast<double>(amount) / static_cast<double>(limit) : 0;
    return {std::max(share, 0.0), std::to_string(amount)};
}

Facts flow_facts(const Document<MaxFlow>& document, const std::vector<Value>& flow) {
    Facts::Table table{
        "The busiest arcs", "A full bar is an arc at its capacity.", {"arc", "capacity", "flow"}};
    for (const std::size_t a : leading({flow.begin(), flow.end()})) {
        const Value capacity = document.instance.arcs()[a].weight;
        table.rows.push_back(
            {{document.items[a], std::to_string(capacity)}, {usage(flow[a], capacity)}});
    }
    return {.tables = {table}};
}

Facts cut_facts(const Document<MinCut>& document, const Assignment& sides) {
    const std::vector<Edge>& arcs = document.instance.arcs();
    std::vector<double> cut(arcs.size());
    for (std::size_t a = 0; a < arcs.size(); ++a) {
        if (sides[arcs[a].u] < sides[arcs[a].v]) cut[a] = static_cast<double>(arcs[a].weight);
    }
    Facts::Table table{"The widest arcs of the cut", "", {"arc", "capacity"}};
    const std::vector<std::size_t> widest = leading(cut);
    for (const std::size_t a : widest) {
        table.rows.push_back({{document.items[arcs[a].u] + "->" + document.items[arcs[a].v]},
                              {{cut[a] / cut[widest[0]], document.amount_text(arcs[a].weight)}}});
    }
    return {.tables = {table}};
}

Facts cost_facts(const Document<MinCostFlow>& document, const std::vector<Value>& flow) {
    const MinCostFlow& network = document.instance;
    std::vector<double> effects(flow.size());
    for (std::size_t a = 0; a < flow.size(); ++a) {
        effects[a] = std::abs(static_cast<double>(Wide{flow[a]} * network.arcs()[a].weight));
    }
    Facts::Table table{"The arcs that cost or earn most",
                       "A full bar is an arc at its upper limit.",
                       {"arc", "cost of a unit", "upper limit", "flow"}};
    for (const std::size_t a : leading(effects)) {
        table.rows.push_back({{document.items[a], document.amount_text(network.arcs()[a].weight),
                               std::to_string(network.upper()[a])},
                              {usage(flow[a], network.upper()[a])}});
    }
    return {.tables = {table}};
}

template <class P>
Description<P> describe_network(Document<P> (*read)(Reader&)) {
    std::vector<std::string> formats = graph_formats();
    formats.insert(formats.begin(), "max");
    return with_graph_flags<P>()
        .fields(field("vertices", &P::vertex_count),
                field("arcs", &P::arcs).indexes("vertices").at_least(0),
                field("source", &P::source).indexes("vertices"),
                field("sink", &P::sink).indexes("vertices"))
        .flag({"source", "VERTEX", "where the flow starts, unless the file says so"})
        .flag({"sink", "VERTEX", "where the flow ends, unless the file says so"})
        .reads(std::move(formats), read)
        .writes({"max"}, buffered([](Output& out, const Document<P>& document, std::string_view) {
                    write_dimacs_max(out, document.instance);
                }));
}

}  // namespace

AnyDescription MaxFlow::describe() {
    return describe_network(read_max_flow)
        .words({"arc", "vertex", "flow", Shown::integer, "Flow",
                "The aim is to send as much from the source to the sink as the arcs can carry."})
        .facts(flow_facts);
}

AnyDescription MinCut::describe() {
    return describe_network(read_min_cut)
        .words({"vertex", "arc", "side", Shown::numbered, "Capacity of the cut",
                "The source goes on side 1 and the sink on side 2. The aim is the least capacity "
                "on arcs from the first side to the second."})
        .facts(cut_facts);
}

AnyDescription MinCostFlow::describe() {
    return Description<MinCostFlow>{}
        .words({"arc", "vertex", "flow", Shown::integer, "Cost",
                "The aim is to carry every supply to the demands at the least cost, within the "
                "limits of each arc."})
        .fields(field("supplies", &MinCostFlow::supplies),
                field("arcs", &MinCostFlow::arcs).indexes("supplies"),
                field("upper", &MinCostFlow::upper).one_for_each("arcs"),
                field("lower", &MinCostFlow::lower).one_for_each("arcs").optional())
        .reads({"min"}, read_min_cost)
        .writes({"min"},
                buffered([](Output& out, const Document<MinCostFlow>& document, std::string_view) {
                    write_dimacs_min(out, document.instance);
                }))
        .facts(cost_facts);
}

}  // namespace reductio
