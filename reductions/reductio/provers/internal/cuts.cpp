// MAX-CUT, QUBO and Ising: the SDP with its inequalities, or odd cycles, whichever shows more.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "reductio/max_cut/internal/exact/cycle_relaxation.hpp"
#include "reductio/max_cut/internal/exact/cycle_separation.hpp"
#include "reductio/max_cut/internal/exact/sdp_subproblem.hpp"
#include "reductio/max_cut/internal/exact/separation.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/provers/internal/factor.hpp"
#include "reductio/provers/internal/provers.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

/// A grid for multipliers, on which some times the graph's weight fits.
Value grid_for(const WeightedGraph& graph) {
    const Value heavy = (2 * graph.positive_weight()) - graph.total_weight() + 1;
    return std::clamp<Value>(max_total / 1024 / heavy, 1, 1 << 16);
}

/// Those that tighten the SDP, until it gains little more on `cut`.
std::vector<exact::Hypermetric> tune_cliques(const WeightedGraph& graph, Value cut,
                                             const Control& control) {
    Rng rng{control.seed};
    exact::SdpPoint start{graph.size() > 64 ? 64 : 32};
    start.vectors.resize(static_cast<std::size_t>(graph.size()) * start.rank);
    for (float& entry : start.vectors) entry = static_cast<float>(rng.uniform() - 0.5);
    exact::SdpRelaxation relaxation{graph, std::move(start)};
    double before = relaxation.improve(36, 1, control);
    const Control adding = control.share(0.8);
    for (int round = 1; !adding.stopped() && relaxation.seconds() < search_work(control, 3);
         ++round) {
        relaxation.exchange(
            exact::violated_inequalities(relaxation.point(), 2 * graph.offsets.size(), rng));
        relaxation.improve(12, 0.4F, control);
        const double bound = relaxation.improve(12, 0.4F, control);
        const double gap = bound - static_cast<double>(cut);
        if (round % 5 == 0 && (gap < 0.3 || 50 * (std::exchange(before, bound) - bound) < gap))
            break;
    }
    // Soft steps let the vectors catch up with the multipliers.
    for (const float stiffness : {0.2F, 0.1F, 0.05F, 0.02F})
        relaxation.improve(24, stiffness, control);
    return relaxation.point().inequalities;
}

Evidence sdp_evidence(const WeightedGraph& graph, std::span<const exact::Hypermetric> inequalities,
                      const Control& control) {
    const Value scale = grid_for(graph);
    const exact::CycleGraph numbered{graph};
    std::vector<Edge> edges;
    double room = max_total;
    for (int e = 0; e < numbered.edge_count(); ++e) {
        edges.push_back({numbered.ends[e].u, numbered.ends[e].v, scale * numbered.weights[e]});
        room -= std::abs(static_cast<double>(edges.back().weight));
    }
    Wide constant = 0;
    Evidence::Table cliques;
    for (const exact::Hypermetric& inequality : inequalities) {
        const double scaled = inequality.multiplier * static_cast<double>(scale);
        const double weight = scaled * inequality.size * inequality.size;
        if (std::isnan(scaled) || scaled < 1 || weight >= room) continue;
        room -= weight;
        const auto times = static_cast<Value>(scaled);
        std::vector<Value>& row = cliques.emplace_back(1, times);
        Value sum = 0;
        for (const exact::Literal literal : inequality.used()) {
            const int sign = literal % 2 == 0 ? 1 : -1;
            for (const Value other : std::span{row}.subspan(1))
                edges.push_back({literal / 2, static_cast<int>(std::abs(other)) - 1,
                                 other > 0 ? -sign * times : sign * times});
            row.push_back(Value{sign} * ((literal / 2) + 1));
            sum += sign;
        }
        constant += Wide{times} * (sum * sum / 4);
    }
    std::vector<Value> names(graph.size());
    std::iota(names.begin(), names.end(), 1);
    Evidence evidence{.fields = {{"scale", scale}, {"cliques", std::move(cliques)}}};
    const Wide total = constant + add_factor(WeightedGraph::from_edges(names.size(), edges), 2,
                                             names, control, evidence);
    evidence.bound = static_cast<Value>(std::min<Wide>(total / scale, max_total));
    return evidence;
}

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
    const Value scale = grid_for(whole);
    std::vector<Wide> reduced;
    reduced.reserve(graph.weights.size());
    for (const Value weight : graph.weights) reduced.push_back(Wide{scale} * weight);
    Wide total = 0;
    Evidence::Table cycles;
    for (const exact::OddCycle& cycle : tune_cycles(graph, sides, rival, control).cycles) {
        const double scaled = cycle.multiplier * static_cast<double>(scale);
        if (std::isnan(scaled) || scaled < 1 || scaled >= 0x1p62) continue;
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
    const Value cut = graph.cut(sides);
    Evidence best = sdp_evidence(graph, {}, control.share(0.3));
    const auto offer = [&](Evidence other) {
        if (other.bound < best.bound) best = std::move(other);
    };
    const bool small = graph.size() <= exact::max_sdp_vertices && graph.slots() > 0;
    if (best.bound > cut)
        offer(cycle_evidence(graph, sides, *best.bound, control.share(small ? 0.25 : 0.9)));
    if (best.bound > cut && small && !control.stopped())
        offer(sdp_evidence(graph, tune_cliques(graph, cut, control.share(0.6)), control));
    return best;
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
