#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

#include <exception>
#include <limits>
#include <numeric>
#include <utility>

#include "reductio/kernels/flows/lemon_flows.hpp"

// LEMON has no hook to stop an algorithm, so something that each keeps calling polls and throws.

namespace reductio::internal {
namespace {

using Number = std::int64_t;

struct Interrupted : std::exception {};

class Poller {
public:
    Poller(const std::function<bool()>& stopped, unsigned calls_per_poll)
        : stopped_{&stopped}, period_{calls_per_poll}, left_{calls_per_poll} {}

    void tick() {
        if (--left_ > 0) return;
        left_ = period_;
        if ((*stopped_)()) throw Interrupted{};
    }

private:
    const std::function<bool()>* stopped_;
    unsigned period_;
    unsigned left_;
};

/// Polls when it is asked for an end of an arc.
class Digraph : public lemon::StaticDigraph {
public:
    Digraph(const ArcSource& network, const std::function<bool()>& stopped)
        : poller_{stopped, 1U << 14}, ids_(network.arcs) {
        std::vector<int> next(network.vertices + 1);
        for (int a = 0; a < network.arcs; ++a) {
            poller_.tick();
            ++next[network.arc(a).from + 1];
        }
        std::partial_sum(next.begin(), next.end(), next.begin());
        std::vector<std::pair<int, int>> by_start(network.arcs);
        for (int a = 0; a < network.arcs; ++a) {
            poller_.tick();
            const FlowArc given = network.arc(a);
            ids_[a] = next[given.from]++;
            by_start[ids_[a]] = {given.from, given.to};
        }
        build(network.vertices, by_start.begin(), by_start.end());
    }

    /// The arc that was given in this place.
    [[nodiscard]] Arc at(int place) const {
        poller_.tick();
        return arc(ids_[place]);
    }
    [[nodiscard]] Node source(Arc of) const {
        poller_.tick();
        return StaticDigraph::source(of);
    }
    [[nodiscard]] Node target(Arc of) const {
        poller_.tick();
        return StaticDigraph::target(of);
    }

private:
    mutable Poller poller_;
    std::vector<int> ids_;
};

thread_local Poller* pivots = nullptr;

/// An amount of flow. The network simplex never looks at its graph as it runs, but it compares an
/// amount with `>` once a pivot, and that polls.
struct Amount {
    Number units;

    constexpr Amount(Number given = 0) : units{given} {}

    Amount operator-() const { return -units; }
    Amount& operator+=(Amount other) { return *this = units + other.units; }
    Amount& operator-=(Amount other) { return *this = units - other.units; }
    friend Amount operator+(Amount a, Amount b) { return a.units + b.units; }
    friend Amount operator-(Amount a, Amount b) { return a.units - b.units; }
    friend Amount operator*(Amount a, Amount b) { return a.units * b.units; }
    friend bool operator==(Amount a, Amount b) { return a.units == b.units; }
    friend bool operator!=(Amount a, Amount b) { return a.units != b.units; }
    friend bool operator<(Amount a, Amount b) { return a.units < b.units; }
    friend bool operator<=(Amount a, Amount b) { return a.units <= b.units; }
    friend bool operator>=(Amount a, Amount b) { return a.units >= b.units; }
    friend bool operator>(Amount a, Amount b) {
        pivots->tick();
        return a.units > b.units;
    }
};

}  // namespace
}  // namespace reductio::internal

template <>
struct std::numeric_limits<reductio::internal::Amount> : std::numeric_limits<std::int64_t> {};

namespace reductio::internal {

std::optional<FlowAndCut> maximum_flow(const ArcSource& network, int source, int sink,
                                       const std::function<bool()>& stopped) try {
    const Digraph graph{network, stopped};
    Digraph::ArcMap<Number> capacities{graph};
    for (int a = 0; a < network.arcs; ++a) {
        const FlowArc arc = network.arc(a);
        capacities[graph.at(a)] = arc.from == arc.to ? 0 : arc.capacity;
    }
    lemon::Preflow<Digraph, Digraph::ArcMap<Number>> preflow{
        graph, capacities, Digraph::node(source), Digraph::node(sink)};
    preflow.run();

    FlowAndCut result{std::vector<Number>(network.arcs), std::vector<int>(network.vertices)};
    for (int a = 0; a < network.arcs; ++a) result.flow[a] = preflow.flow(graph.at(a));
    for (int v = 0; v < network.vertices; ++v) {
        result.sides[v] = preflow.minCut(Digraph::node(v)) ? 0 : 1;
    }
    return result;
} catch (const Interrupted&) {
    return std::nullopt;
}

std::optional<FlowAndPotentials> cheapest_flow(const ArcSource& network,
                                               const std::vector<Number>& supplies,
                                               const std::function<bool()>& stopped) try {
    if (network.vertices == 0) return FlowAndPotentials{true};
    const Digraph graph{network, stopped};
    lemon::NetworkSimplex<Digraph, Amount, Number> simplex{graph};
    {
        Digraph::ArcMap<Number> capacities{graph};
        Digraph::ArcMap<Number> costs{graph};
        Digraph::NodeMap<Number> supply{graph};
        for (int a = 0; a < network.arcs; ++a) {
            const FlowArc arc = network.arc(a);
            capacities[graph.at(a)] = arc.capacity;
            costs[graph.at(a)] = arc.cost;
        }
        for (int v = 0; v < network.vertices; ++v) supply[Digraph::node(v)] = supplies[v];
        simplex.upperMap(capacities).costMap(costs).supplyMap(supply);
    }
    // One pivot may touch every vertex and arc.
    Poller poller{stopped, 1 + (4'000'000U / (network.vertices + network.arcs + 10'000U))};
    struct Polling {
        explicit Polling(Poller& own) { pivots = &own; }
        ~Polling() { pivots = nullptr; }
    } const polling{poller};
    if (simplex.run() != decltype(simplex)::OPTIMAL) return FlowAndPotentials{false};

    FlowAndPotentials result{true, std::vector<Number>(network.arcs),
                             std::vector<Number>(network.vertices)};
    for (int a = 0; a < network.arcs; ++a) result.flow[a] = simplex.flow(graph.at(a)).units;
    for (int v = 0; v < network.vertices; ++v) {
        result.potentials[v] = simplex.potential(Digraph::node(v));
    }
    return result;
} catch (const Interrupted&) {
    return std::nullopt;
}

}  // namespace reductio::internal
