#include "reductio/reductions/steiner_tree/steiner_tree_to_integer_program.hpp"

#include <algorithm>

#include "reductio/integer_program/model.hpp"
#include "reductio/steiner_tree/internal/terminal_graph.hpp"

namespace reductio {
namespace {

/// The flow from `u` to `v` on each edge, along a search tree of the edges that are taken.
std::vector<Value> flows_along(const SteinerTree& source, const Assignment& taken) {
    std::vector<Value> flows(taken.size());
    if (source.terminals().empty()) return flows;
    const internal::TerminalGraph graph{source};
    std::vector<char> seen(graph.size());
    std::vector<internal::TerminalGraph::Arc> arcs{{source.terminals().front(), 0, 0}};
    seen[arcs.front().head] = 1;
    for (std::size_t i = 0; i < arcs.size(); ++i) {
        for (const auto& arc : graph.from(arcs[i].head)) {
            if (taken[arc.edge()] == 1 && std::exchange(seen[arc.head], 1) == 0)
                arcs.push_back(arc);
        }
    }
    std::vector<Value> passed_on(graph.size());
    for (; arcs.size() > 1; arcs.pop_back()) {
        const auto arc = arcs.back();
        const Value amount = passed_on[arc.head] + (graph.is_terminal(arc.head) ? 1 : 0);
        passed_on[graph.across(arc.edge(), arc.head)] += amount;
        flows[arc.edge()] = arc.number % 2 == 0 ? amount : -amount;
    }
    return flows;
}

}  // namespace

Estimate SteinerTreeToIntegerProgram::estimate(const Shape& source) const {
    const double m = source.items;
    return {.target = {2 * m, 2 + (2 * source.widest), (2 * m) + source.groups, 6 * m, m + 1},
            .ratio = same_ratio(),
            .seconds = 3e-6 * m};
}

Reduced<SteinerTree, IntegerProgram> SteinerTreeToIntegerProgram::apply(
    const SteinerTree& source, const Control& control) const {
    if (estimate(source.shape()).seconds > 0.1 + control.seconds_left()) {
        throw NotApplicable{std::string{name}, "there is no time to write the program"};
    }
    const Value sent = std::max<Value>(std::ssize(source.terminals()) - 1, 0);
    Model model;
    const auto take = model.binaries("take", source.edges().size());
    const auto flow = model.integers("flow", take.size(), -sent, sent);
    std::vector<Model::Linear> surplus(source.vertex_count());
    for (const int terminal : source.terminals())
        surplus[terminal] = terminal == source.terminals().front() ? sent : -1;
    Model::Linear cost;
    for (std::size_t e = 0; e < take.size(); ++e) {
        const auto [u, v, weight] = source.edges()[e];
        model.require(flow[e] <= sent * take[e]);
        model.require(-flow[e] <= sent * take[e]);
        surplus[u] -= flow[e];
        surplus[v] += flow[e];
        cost += weight * take[e];
    }
    for (Model::Linear& left : surplus) model.require(std::move(left) == 0);
    model.minimize(std::move(cost));

    const auto lift = [take](const Model::Values& values) { return take.read(values); };
    const auto embed = [=, lowest = model.lowest()](const Assignment& taken) {
        Model::Values values = lowest;
        take.write(values, taken);
        flow.write(values, flows_along(source, taken));
        return values;
    };
    return {model.program(), model.law(), lift, embed};
}

}  // namespace reductio
