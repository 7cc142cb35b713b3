#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/flows/internal/dimacs.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/kernels/graph_files/graph_output.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"

namespace reductio {
namespace {

using namespace internal;

int flagged_vertex(const Reader& file, const GraphRead& graph, const std::string& flag) {
    const std::string name = *file.flag(flag);
    for (std::size_t v = 0; v < graph.vertex_count; ++v) {
        if (graph.names[v] == name) return static_cast<int>(v);
    }
    file.fail(0, "the graph has no vertex '" + name + "', which --" + flag + " names");
}

/// Its items are the vertices.
Document<FlowNetwork> read_network(Reader& file) {
    Input& input = input_of(file);
    const bool flagged = file.flag("source") || file.flag("sink");
    if (file.format() == "max" || (file.format().empty() && has_dimacs_header(input, "max"))) {
        if (flagged) throw InvalidArgument{"a DIMACS file names its own source and sink"};
        return {read_dimacs_max(input)};
    }
    if (!file.flag("source") || !file.flag("sink")) {
        file.fail(0,
                  "the file does not start with 'p max VERTICES ARCS'; for a graph in another "
                  "format, give --source and --sink");
    }
    GraphRead graph = read_graph(input, file.format(), {.directed = true});
    const int source = flagged_vertex(file, graph, "source");
    const int sink = flagged_vertex(file, graph, "sink");
    return detail::in_unit(graph.edge_unit,
                           FlowNetwork{graph.vertex_count, std::move(graph.edges), source, sink},
                           std::move(graph.names));
}

Document<MaxFlow> read_max_flow(Reader& file) {
    Document<FlowNetwork> read = read_network(file);
    if (read.scale != 1 || read.exponent != 0 || read.rounding_error > 0) {
        file.fail(0, "the capacities must be whole numbers; choose a smaller unit of flow");
    }
    Names arcs = edge_names(read.instance.arcs(), read.items, "->");
    return {MaxFlow{std::move(read.instance)}, std::move(arcs), std::move(read.items)};
}

Document<MinCut> read_min_cut(Reader& file) {
    Document<FlowNetwork> read = read_network(file);
    MinCut cut{read.instance};
    return detail::with_instance(std::move(cut), std::move(read));
}

Document<MinCostFlow> read_min_cost(Reader& file) {
    Document<MinCostFlow> document = read_dimacs_min(input_of(file));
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
    return Description<P>{}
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
