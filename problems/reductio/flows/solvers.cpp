#include "reductio/flows/solvers.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"

namespace reductio {
namespace {

using internal::LemonArc;

/// The first arcs are free, so that brute force, which has no certificate, never comes first.
Forecast forecast_at(double seconds_per_arc, const Shape& shape) {
    return {.seconds = seconds_per_arc * std::max(0.0, shape.items - 100),
            .exact = true,
            .guarantee = Guarantee{}};
}

/// The network in which every arc already carries its lower limit.
struct AboveLower {
    explicit AboveLower(const MinCostFlow& network)
        : arcs{static_cast<int>(network.vertex_count()), static_cast<int>(network.arcs().size()),
               [&network](int a) {
                   const auto [u, v, cost] = network.arcs()[a];
                   return LemonArc{u, v, network.upper()[a] - network.lower()[a], cost};
               }},
          supplies{network.supplies()} {
        for (int a = 0; a < arcs.arcs; ++a) {
            supplies[network.arcs()[a].u] -= network.lower()[a];
            supplies[network.arcs()[a].v] += network.lower()[a];
        }
    }

    internal::ArcSource arcs;
    std::vector<Value> supplies;
};

/// Valid for any potentials. Nothing if it is out of range.
std::optional<Value> dual_bound(const MinCostFlow& network, const std::vector<Value>& potentials) {
    Wide bound = 0;
    bool overflows = false;
    const auto add = [&](Wide term) { overflows |= __builtin_add_overflow(bound, term, &bound); };
    for (std::size_t v = 0; v < potentials.size(); ++v) {
        add(-Wide{potentials[v]} * network.supplies()[v]);
    }
    for (std::size_t a = 0; a < network.arcs().size(); ++a) {
        const auto [u, v, cost] = network.arcs()[a];
        const Wide reduced = Wide{cost} + potentials[u] - potentials[v];
        add(reduced * (reduced < 0 ? network.upper()[a] : network.lower()[a]));
    }
    if (overflows || bound > max_total || bound < -max_total) return std::nullopt;
    return static_cast<Value>(bound);
}

/// Gale's theorem: without a flow, some set supplies more than can leave it. It is the source's
/// side of a minimum cut between the supplies and the demands.
Outcome<MinCostFlow> rule_out(const AboveLower& network, const std::function<bool()>& stopped) {
    const int source = network.arcs.vertices;
    const int sink = source + 1;
    const int inner = network.arcs.arcs;
    const auto arc = [&](int a) {
        if (a < inner) return network.arcs.arc(a);
        const Value supply = network.supplies[a - inner];
        return supply > 0 ? LemonArc{source, a - inner, supply}
                          : LemonArc{a - inner, sink, -supply};
    };
    const auto cut = internal::maximum_flow({sink + 1, inner + source, arc}, source, sink, stopped);
    if (!cut) return {};

    Certificate set{"unbalanced-set"};
    Wide surplus = 0;
    for (int v = 0; v < source; ++v) {
        set.values.push_back(1 - cut->sides[v]);
        surplus += set.values[v] * network.supplies[v];
    }
    for (int a = 0; a < inner; ++a) {
        const LemonArc own = arc(a);
        if (set.values[own.from] > set.values[own.to]) surplus -= own.weight;
    }
    if (surplus <= 0) return {};
    return {.complete = true, .certificate = std::move(set)};
}

}  // namespace

Forecast Preflow::forecast(const Shape& shape) const {
    // Large networks miss the cache.
    return forecast_at(shape.items < 1e6 ? 3e-7 : 1.5e-6, shape);
}

Outcome<MaxFlow> Preflow::run(const MaxFlow& network, const Context<MaxFlow>& context) const {
    const std::vector<Edge>& arcs = network.arcs();
    const auto count = static_cast<int>(arcs.size());
    auto result = internal::maximum_flow(internal::arcs_of(network), network.source(),
                                         network.sink(), [&] { return context.stopped(); });
    if (!result) result = {std::vector<Value>(count), Assignment(network.vertex_count(), 1)};
    Assignment& sides = result->sides;
    sides[network.source()] = 0;
    sides[network.sink()] = 1;

    Certificate cut{"minimum-cut"};
    Value capacity = 0;
    for (int a = 0; a < count; ++a) {
        if (sides[arcs[a].u] >= sides[arcs[a].v]) continue;
        capacity = checked_add(capacity, arcs[a].weight);
        cut.items.push_back(a);
    }
    const bool tight = network.evaluate(result->flow) == capacity;
    return {.solution = std::move(result->flow),
            .bound = capacity,
            .complete = tight,
            .certificate = tight ? std::optional{std::move(cut)} : std::nullopt};
}

Forecast NetworkSimplex::forecast(const Shape& shape) const { return forecast_at(1e-6, shape); }

Outcome<MinCostFlow> NetworkSimplex::run(const MinCostFlow& network,
                                         const Context<MinCostFlow>& context) const {
    if (std::reduce(network.supplies().begin(), network.supplies().end()) != 0) {
        return {.complete = true,
                .certificate = Certificate{
                    "unbalanced-set", {}, std::vector<Value>(network.vertex_count(), 1)}};
    }
    const std::function<bool()> stopped = [&] { return context.stopped(); };
    const AboveLower shifted{network};
    auto result = internal::cheapest_flow(shifted.arcs, shifted.supplies, stopped);
    if (!result) return {};
    if (!result->feasible) return rule_out(shifted, stopped);

    for (std::size_t a = 0; a < result->flow.size(); ++a) result->flow[a] += network.lower()[a];
    const auto bound = dual_bound(network, result->potentials);
    const bool tight = network.evaluate(result->flow) == bound;
    return {.solution = std::move(result->flow),
            .bound = bound,
            .complete = tight,
            .certificate = Certificate{"potentials", {}, std::move(result->potentials)}};
}

}  // namespace reductio
