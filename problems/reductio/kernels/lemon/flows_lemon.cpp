#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "reductio/kernels/lemon/algorithms.hpp"
#include "reductio/kernels/lemon/poller.hpp"

namespace reductio::internal {
namespace {

using Number = std::int64_t;

/// Polls when it is asked for an end of an arc.
class Digraph : public lemon::StaticDigraph {
public:
    Digraph(const ArcSource& network, const std::function<bool()>& stopped)
        : poller_{stopped, arcs_per_poll}, ids_(network.arcs) {
        std::vector<int> next(network.vertices + 1);
        for (int a = 0; a < network.arcs; ++a) {
            poller_.tick();
            ++next[network.arc(a).from + 1];
        }
        std::partial_sum(next.begin(), next.end(), next.begin());
        std::vector<std::pair<int, int>> by_start(network.arcs);
        for (int a = 0; a < network.arcs; ++a) {
            poller_.tick();
            const LemonArc given = network.arc(a);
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

/// The labels of the preflow algorithm, as LEMON's concept of an elevator. Its own takes O(n) to
/// give up on a vertex, which is quadratic on grids. This one keeps for each level a list of its
/// vertices and a stack of the active ones.
class Labels {
public:
    using Node = Digraph::Node;

    Labels(const Digraph& /*graph*/, int top) : top_{top} {}

    void initStart() {
        vertices_.assign(top_, {top_, inactive, -1, -1});
        members_.assign(top_ + 1, -1);
        first_.assign(top_ + 1, -1);
        filling_ = 0;
        highest_ = -1;
    }
    void initAddItem(Node v) { enter(v, filling_); }
    void initNewLevel() { ++filling_; }
    void initFinish() {}

    int operator[](Node v) const { return vertices_[Digraph::id(v)].level; }
    [[nodiscard]] int maxLevel() const { return top_; }
    [[nodiscard]] bool active(Node v) const { return vertices_[Digraph::id(v)].next != inactive; }
    [[nodiscard]] bool activeFree(int level) const { return first_[level] < 0; }
    [[nodiscard]] Node activeOn(int level) const { return Digraph::nodeFromId(first_[level]); }
    [[nodiscard]] int highestActiveLevel() const { return highest_; }
    Node highestActive() {
        while (highest_ >= 0 && activeFree(highest_)) --highest_;
        return highest_ < 0 ? Node{lemon::INVALID} : activeOn(highest_);
    }

    void activate(Node v) {
        if (at(v).level == top_) return;
        at(v).next = std::exchange(first_[at(v).level], Digraph::id(v));
        highest_ = std::max(highest_, at(v).level);
    }
    /// The vertex is the one that `activeOn` gives.
    void deactivate(Node v) { first_[at(v).level] = std::exchange(at(v).next, inactive); }
    void liftActiveOn(int level, int to) {
        const Node v = activeOn(level);
        deactivate(v);
        const Vertex own = at(v);
        (own.before < 0 ? members_[level] : vertices_[own.before].after) = own.after;
        if (own.after >= 0) vertices_[own.after].before = own.before;
        enter(v, to);
        activate(v);
    }
    void liftActiveToTop(int level) { liftActiveOn(level, top_); }
    void liftHighestActive(int to) { liftActiveOn(highest_, to); }
    void liftHighestActiveToTop() { liftActiveOn(highest_, top_); }
    void dirtyTopButOne(Node v) { at(v).level = top_ - 1; }
    [[nodiscard]] bool emptyLevel(int level) const { return members_[level] < 0; }
    /// Gives up on all above an empty level.
    void liftToTop(int level) {
        for (++level; level < top_ && !emptyLevel(level); ++level) {
            first_[level] = -1;
            for (int v = std::exchange(members_[level], -1); v >= 0; v = vertices_[v].after) {
                vertices_[v].level = top_;
            }
        }
    }

private:
    static constexpr int inactive = -2;

    struct Vertex {
        int level;
        /// The one below it in its stack.
        int next;
        /// Those beside it in its list.
        int before;
        int after;
    };

    Vertex& at(Node v) { return vertices_[Digraph::id(v)]; }
    void enter(Node v, int level) {
        const int after = std::exchange(members_[level], Digraph::id(v));
        at(v) = {level, inactive, -1, after};
        if (after >= 0) vertices_[after].before = Digraph::id(v);
    }

    int top_;
    int filling_ = 0;
    int highest_ = -1;
    std::vector<Vertex> vertices_;
    std::vector<int> first_;
    std::vector<int> members_;
};

template <class Preflow>
bool ends_first_phase(Preflow& preflow) try {
    preflow.startFirstPhase();
    return true;
} catch (const Interrupted&) {
    return false;
}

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
    double polls_left = HUGE_VAL;
    const std::function<bool()> pauses = [&] { return --polls_left < 0 || stopped(); };
    const Digraph graph{network, pauses};
    Digraph::ArcMap<Number> capacities{graph};
    for (int a = 0; a < network.arcs; ++a) {
        const LemonArc arc = network.arc(a);
        capacities[graph.at(a)] = arc.from == arc.to ? 0 : arc.weight;
    }
    using Preflow =
        lemon::Preflow<Digraph, Digraph::ArcMap<Number>>::SetStandardElevator<Labels>::Create;
    Preflow preflow{graph, capacities, Digraph::node(source), Digraph::node(sink)};
    preflow.init();
    // LEMON never works out its labels afresh, though stale ones send flow far astray. To begin
    // again from the preflow at hand does that.
    for (double polls = 2 + (2.0 * network.arcs / arcs_per_poll);; polls *= 1.05) {
        polls_left = polls;
        const bool ended = ends_first_phase(preflow);
        if (!ended && polls_left >= 0) return std::nullopt;
        polls_left = HUGE_VAL;
        if (ended) break;
        preflow.init(preflow.flowMap());
    }
    preflow.startSecondPhase();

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
            const LemonArc arc = network.arc(a);
            capacities[graph.at(a)] = arc.weight;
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
