// MAX-CUT, QUBO and Ising: the SDP or the odd cycles, whichever shows more.

#include <algorithm>
#include <numeric>

#include "reductio/max_cut/internal/exact/cycle_relaxation.hpp"
#include "reductio/max_cut/internal/exact/cycle_separation.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/provers/internal/factor.hpp"
#include "reductio/provers/internal/provers.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

/// Multipliers near the optimum of the cycle relaxation. It ends early where they will not get
/// below `rival`.
exact::CyclePoint tune_cycles(const exact::CycleGraph& graph, const Assignment& sides, Value rival,
                              const Control& control) {
    exact::CyclePoint point{std::vector<exact::Range>(graph.ends.size()),
                            std::vector(graph.ends.size(), 0.5)};
    exact::CyclePoint best = point;
    Rng rng{control.seed};
    const Value cut = graph.rows->cut(sides);
    std::vector<double> bounds{HUGE_VAL};
    double toll = 0.1;
    for (double left = search_work(control, 3); left > 0 && !control.stopped();) {
        left -= exact::sweep_cycles(graph, point, 50, control);
        const double bound = exact::CycleProof{graph, point}.estimate();
        if (bound < bounds.back()) best = point;
        bounds.push_back(std::min(bound, bounds.back()));
        constexpr std::size_t window = 15;
        const double goal =
            static_cast<double>(bounds.back() < static_cast<double>(rival) ? cut : rival);
        const double gain =
            bounds.size() > window ? bounds[bounds.size() - window] - bounds.back() : HUGE_VAL;
        if (bounds.back() < static_cast<double>(cut) + 0.99 || 50 * gain <= bounds.back() - goal)
            break;
        std::erase_if(point.cycles,
                      [](const exact::OddCycle& cycle) { return cycle.multiplier <= 0; });
        const auto found =
            exact::add_violated_cycles(graph, sides, toll, point, rng, left, control);
        left -= found.seconds;
        if (found.added * 30 < sides.size() || bounds.size() % 6 == 0)
            toll = std::max(toll / 2, 0.002);
    }
    return best;
}

Evidence cycle_evidence(const WeightedGraph& whole, const Assignment& sides, Value rival,
                        const Control& control) {
    const exact::CycleGraph graph{whole};
    const Value heavy = (2 * whole.positive_weight()) - whole.total_weight() + 1;
    const Value scale = std::clamp<Value>(max_total / 4 / heavy, 1, 1 << 20);
    std::vector<Wide> reduced;
    reduced.reserve(graph.weights.size());
    for (const Value weight : graph.weights) reduced.push_back(Wide{scale} * weight);
    Wide total = 0;
    Evidence::Table cycles;
    for (const exact::OddCycle& cycle : tune_cycles(graph, sides, rival, control).cycles) {
        const double scaled = cycle.multiplier * static_cast<double>(scale);
        if (!(scaled >= 1 && scaled < 0x1p62)) continue;
        const auto times = static_cast<Value>(scaled);
        std::vector<Value>& row = cycles.emplace_back(1, times);
        total -= times;
        for (const int term : cycle.terms) {
            row.insert(row.end(),
                       {graph.ends[term / 2].u + 1, graph.ends[term / 2].v + 1, term % 2});
            total += term % 2 != 0 ? times : 0;
            reduced[term / 2] += term % 2 != 0 ? -times : times;
        }
    }
    for (const Wide weight : reduced) total += std::max<Wide>(weight, 0);
    return {.bound = static_cast<Value>(std::min<Wide>(total / scale, max_total)),
            .fields = {{"scale", scale}, {"cycles", std::move(cycles)}}};
}

/// `sides` is a good cut, which only steers.
Evidence cut_evidence(const MaxCut& instance, Assignment sides, const Control& control) {
    const auto graph = WeightedGraph::from_edges(instance.vertex_count(), instance.edges());
    sides.resize(graph.size());
    std::vector<Value> names(graph.size());
    std::iota(names.begin(), names.end(), 1);
    Evidence factor;
    factor.bound = static_cast<Value>(add_factor(graph, 2, names, control.share(0.5), factor));
    if (*factor.bound <= graph.cut(sides)) return factor;
    Evidence cycles = cycle_evidence(graph, sides, *factor.bound, control.share(0.9));
    return cycles.bound <= factor.bound && cycles.bound < max_total ? cycles : factor;
}

Assignment sides_in(const ProofGoal& goal) {
    return goal.solution ? goal.solution->as<Assignment>() : Assignment{};
}

/// With a last vertex, which has the spin +1 or the bit 0.
template <class P>
MaxCut anchored_cut(const P& form) {
    constexpr bool spins = std::same_as<P, Ising>;
    const auto last = static_cast<int>(form.variable_count());
    std::vector<Edge> edges = form.couplings();
    std::vector<Value> pulls = form.linear();
    for (Value& pull : pulls) pull *= spins ? 1 : -2;
    for (const auto [u, v, weight] : edges) {
        for (const int end : {u, v}) pulls[end] -= spins ? 0 : weight;
    }
    for (int u = 0; u < last; ++u) edges.push_back({u, last, pulls[u]});
    return {form.variable_count() + 1, std::move(edges)};
}

template <class P>
Prover quadratic_prover() {
    Prover prover =
        make_prover<P>("json", [](const P& form, const ProofGoal& goal, const Control& control) {
            constexpr bool spins = std::same_as<P, Ising>;
            const MaxCut cut = anchored_cut(form);
            Assignment sides = sides_in(goal);
            sides.push_back(spins ? 1 : 0);
            Evidence evidence = cut_evidence(cut, std::move(sides), control);
            Value total = 0;
            for (const Edge& edge : cut.edges()) total += edge.weight;
            evidence.bound =
                spins ? total - (2 * *evidence.bound) : ceil_div<Value>(-*evidence.bound, 2);
            return evidence;
        });
    prover.admit = [](const AnyInstance& form) { static_cast<void>(anchored_cut(form.as<P>())); };
    return prover;
}

}  // namespace

void add_cut_provers(Catalog& catalog) {
    catalog.add(make_prover<MaxCut>(
        "json", [](const MaxCut& graph, const ProofGoal& goal, const Control& control) {
            return cut_evidence(graph, sides_in(goal), control);
        }));
    catalog.add(quadratic_prover<Qubo>()).add(quadratic_prover<Ising>());
}

}  // namespace reductio::internal
