// LEMON copies its nodes and arcs before it fills them in.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <stdexcept>

#include "bare_flows.hpp"

namespace reductio::bench {
namespace {

using Digraph = lemon::SmartDigraph;
using Numbers = Digraph::ArcMap<std::int64_t>;

struct Network {
    Network(int vertices, const std::vector<BareArc>& arcs) {
        for (int v = 0; v < vertices; ++v) graph.addNode();
        for (const BareArc& given : arcs) {
            const auto arc =
                graph.addArc(Digraph::nodeFromId(given.from), Digraph::nodeFromId(given.to));
            capacities[arc] = given.capacity;
            costs[arc] = given.cost;
        }
    }

    Digraph graph;
    Numbers capacities{graph};
    Numbers costs{graph};
};

template <class Run>
TimedFlow timed(const Run& run) {
    const auto start = std::chrono::steady_clock::now();
    const std::int64_t value = run();
    return {value, std::chrono::duration<double>{std::chrono::steady_clock::now() - start}.count()};
}

}  // namespace

TimedFlow bare_max_flow(int vertices, const std::vector<BareArc>& arcs, int source, int sink) {
    const Network network{vertices, arcs};
    return timed([&] {
        lemon::Preflow<Digraph, Numbers> preflow{network.graph, network.capacities,
                                                 Digraph::nodeFromId(source),
                                                 Digraph::nodeFromId(sink)};
        preflow.run();
        return preflow.flowValue();
    });
}

TimedFlow bare_min_cost_flow(const std::vector<std::int64_t>& supplies,
                             const std::vector<BareArc>& arcs) {
    const Network network{static_cast<int>(supplies.size()), arcs};
    Digraph::NodeMap<std::int64_t> supply{network.graph};
    for (std::size_t v = 0; v < supplies.size(); ++v)
        supply[Digraph::nodeFromId(static_cast<int>(v))] = supplies[v];
    return timed([&] {
        lemon::NetworkSimplex<Digraph, std::int64_t> simplex{network.graph};
        simplex.upperMap(network.capacities).costMap(network.costs).supplyMap(supply);
        if (simplex.run() != decltype(simplex)::OPTIMAL)
            throw std::runtime_error{"there is no flow"};
        return simplex.totalCost();
    });
}

}  // namespace reductio::bench
