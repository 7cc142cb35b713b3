// Flows, cuts, spanning trees, tours and covers, by the duals that their solvers find.

#include <algorithm>
#include <numeric>

#include "reductio/flows/solvers.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"
#include "reductio/provers/internal/provers.hpp"
#include "reductio/set_cover/greedy_cover.hpp"
#include "reductio/set_cover/internal/element_prices.hpp"
#include "reductio/set_systems/set_systems.hpp"
#include "reductio/spanning_tree/kruskal.hpp"
#include "reductio/tsp/internal/one_trees.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio::internal {
namespace {

template <bool of_flow>
Evidence flow_evidence(const FlowNetwork& network, const ProofGoal& /*goal*/,
                       const Control& control) {
    auto found = maximum_flow(arcs_of(network), network.source(), network.sink(),
                              [&] { return control.stopped(); });
    if (!found) return {};
    Value capacity = 0;
    for (const auto [u, v, weight] : network.arcs()) {
        if (found->sides[u] < found->sides[v]) capacity = checked_add(capacity, weight);
    }
    if (!of_flow)
        return {.bound = MaxFlow{network}.evaluate(found->flow), .fields = {{"flow", found->flow}}};
    std::vector<Value> sides(found->sides.begin(), found->sides.end());
    for (Value& side : sides) ++side;
    return {.bound = capacity, .fields = {{"sides", std::move(sides)}}};
}

Evidence potential_evidence(const MinCostFlow& network, const ProofGoal& /*goal*/,
                            const Control& control) {
    const auto outcome = NetworkSimplex{}.run(network, {control});
    if (!outcome.bound || !outcome.certificate) return {};
    return {.bound = outcome.bound, .fields = {{"potentials", outcome.certificate->values}}};
}

Evidence tree_evidence(const SpanningTree& graph, const ProofGoal& /*goal*/,
                       const Control& control) {
    return {.bound = Kruskal{}.run(graph, {control}).bound};
}

Evidence tour_evidence(const Tsp& instance, const ProofGoal& goal, const Control& control) {
    std::vector<int> cities(instance.city_count());
    std::iota(cities.begin(), cities.end(), 0);
    if (cities.size() < 4) return {.bound = instance.evaluate(cities)};
    Allowance setup{control};
    const CityIndex index{instance, setup};
    const Rows neighbors = index.neighbors(4, 1, setup);
    if (setup.over()) return {};
    const std::vector<int> tour = goal.solution
                                      ? index.places_of(goal.solution->as<Tsp::Solution>())
                                      : greedy_tour(index, neighbors, setup);
    const TourBound found = held_karp_bound(instance, index, neighbors, tour, control);
    std::vector<Value> potentials(cities.size());
    for (const int place : cities) potentials[index.city(place)] = found.potentials[place];
    return {.bound = found.bound,
            .fields = {{"scale", OneTrees{instance, setup}.scale()},
                       {"first", index.city(0) + 1},
                       {"potentials", std::move(potentials)}}};
}

Evidence price_evidence(const SetCover& instance, const ProofGoal& goal, const Control& control) {
    for (const auto sets : instance.holders()) {
        if (sets.empty()) return {};
    }
    const Value total = std::reduce(instance.costs().begin(), instance.costs().end());
    std::vector<double> prices = first_prices(instance);
    Allowance allowance = Allowance::of_search(control, 1e9);
    tune_prices(instance, prices,
                goal.solution ? instance.evaluate(goal.solution->as<Assignment>()) : total, 20'000,
                allowance);
    const Value scale = std::clamp<Value>(max_total / (total + 1), 1, 1 << 20);
    std::vector<Value> whole;
    Wide bound = 0;
    for (const double price : prices)
        bound += whole.emplace_back(std::llround(
            std::clamp(price, 0.0, static_cast<double>(total)) * static_cast<double>(scale)));
    for (std::size_t set = 0; set < instance.costs().size(); ++set) {
        Wide gain = -Wide{scale} * instance.costs()[set];
        for (const int element : instance.sets()[set]) gain += whole[element];
        bound -= std::max<Wide>(gain, 0);
    }
    if (bound < 0) std::ranges::fill(whole, 0);
    return {.bound = static_cast<Value>(ceil_div<Wide>(std::max<Wide>(bound, 0), scale)),
            .fields = {{"scale", scale}, {"prices", std::move(whole)}}};
}

/// The same where each of `demands` lists the items that meet it.
Evidence demand_evidence(Rows demands, const std::vector<Value>& costs, const ProofGoal& goal,
                         const Control& control) {
    demands.make_sets();
    return price_evidence({demands.size(), demands.transposed(costs.size()), costs}, goal, control);
}

}  // namespace

void add_dual_provers(Catalog& catalog) {
    catalog.add(make_prover<MaxFlow>("json", flow_evidence<true>));
    catalog.add(make_prover<MinCut>("json", flow_evidence<false>));
    catalog.add(make_prover<MinCostFlow>("json", potential_evidence));
    catalog.add(make_prover<SpanningTree>("json", tree_evidence));
    catalog.add(make_prover<Tsp>("json", tour_evidence));
    catalog.add(make_prover<SetCover>("json", price_evidence));
    catalog.add(
        make_prover<HittingSet>("json", [](const HittingSet& instance, const auto&... rest) {
            return demand_evidence(instance.sets(), instance.weights(), rest...);
        }));
    catalog.add(make_prover<VertexCover>("json", [](const VertexCover& graph, const auto&... rest) {
        Rows ends;
        for (const Edge& edge : graph.edges()) ends.push_back({edge.u, edge.v});
        return demand_evidence(std::move(ends), graph.weights(), rest...);
    }));
}

}  // namespace reductio::internal
