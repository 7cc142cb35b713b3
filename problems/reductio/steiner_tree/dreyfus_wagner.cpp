#include "reductio/steiner_tree/dreyfus_wagner.hpp"

#include <bit>
#include <cmath>

#include "reductio/steiner_tree/internal/terminal_graph.hpp"

namespace reductio {
namespace {

using internal::TerminalGraph;
/// For each set of terminals but the last, the best trees that join it to each vertex. A tree
/// either ends in the edge given, or branches at the vertex.
using Table = std::vector<TerminalGraph::Paths>;

Assignment read_tree(const TerminalGraph& graph, const Table& table) {
    Assignment taken(graph.instance().edges().size());
    std::vector<std::pair<std::size_t, int>> open{
        {table.size() - 1, graph.instance().terminals().back()}};
    while (!open.empty()) {
        auto [set, v] = open.back();
        open.pop_back();
        for (int e = table[set].edges[v]; e >= 0; e = table[set].edges[v]) {
            taken[e] = 1;
            v = graph.across(e, v);
        }
        for (std::size_t part = (set - 1) & set; part > 0; part = (part - 1) & set) {
            if (table[part].distances[v] + table[set ^ part].distances[v] !=
                table[set].distances[v])
                continue;
            open.insert(open.end(), {{part, v}, {set ^ part, v}});
            break;
        }
    }
    return taken;
}

}  // namespace

Refusal DreyfusWagner::refusal(const Shape& shape) const {
    if (std::exp2(shape.widest - 1) * (100 + (12 * shape.groups)) <= 4e8) return std::nullopt;
    return "its table for so many terminals would take more than 400 MB";
}

Forecast DreyfusWagner::forecast(const Shape& shape) const {
    return {
        .seconds = 1e-6 + (5e-10 * std::pow(3, shape.widest - 1) * (10 + shape.groups)) +
                   (std::exp2(shape.widest - 1) * ((1e-7 * shape.groups) + (1e-8 * shape.entries))),
        .exact = true,
        .guarantee = Guarantee{}};
}

Outcome<SteinerTree> DreyfusWagner::run(const SteinerTree& instance,
                                        const Context<SteinerTree>& context) const {
    if (const auto why = refusal(instance.shape())) throw NotApplicable{std::string{name}, *why};
    const std::vector<int>& terminals = instance.terminals();
    if (terminals.size() < 2)
        return {.solution = Assignment(instance.edges().size()), .complete = true};
    const TerminalGraph graph{instance};
    Allowance allowance{context};
    Table table(std::size_t{1} << (terminals.size() - 1));
    for (std::size_t set = 1; set < table.size(); ++set) {
        std::vector<Value>& best = (table[set] = graph.paths_from({})).distances;
        const std::size_t rest = set & (set - 1);
        if (rest == 0) best[terminals[std::countr_zero(set)]] = 0;
        for (std::size_t part = rest; part > 0 && allowance.spend(5 + (0.5 * best.size()));
             part = (part - 1) & rest) {
            const std::vector<Value>& one = table[part].distances;
            const std::vector<Value>& other = table[set ^ part].distances;
            for (std::size_t v = 0; v < best.size(); ++v)
                best[v] = std::min(best[v], one[v] + other[v]);
        }
        graph.spread(table[set], allowance);
        if (allowance.over()) return {};
    }
    if (table.back().distances[terminals.back()] == TerminalGraph::unreached)
        return {.complete = true};
    return {.solution = graph.tidied(read_tree(graph, table), allowance), .complete = true};
}

}  // namespace reductio
