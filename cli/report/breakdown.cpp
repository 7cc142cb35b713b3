#include "report/breakdown.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "reductio/max_cut/max_cut.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio::cli {
namespace {

template <class P>
bool is(const AnyInstance& instance) {
    return instance.type() == ProblemType::of<P>();
}

std::vector<std::size_t> highest(const std::vector<Value>& peaks, std::size_t count) {
    std::vector<std::size_t> order(peaks.size());
    std::iota(order.begin(), order.end(), 0);
    count = std::min(count, order.size());
    std::ranges::partial_sort(order, order.begin() + static_cast<std::ptrdiff_t>(count), {},
                              [&](std::size_t group) { return std::pair{-peaks[group], group}; });
    order.resize(count);
    return order;
}

std::vector<MachineLoad> listed(const std::map<int, Value>& load_of) {
    std::vector<MachineLoad> loads;
    for (const auto& [machine, load] : load_of) {
        if (load > 0) loads.push_back({machine, load});
    }
    return loads;
}

template <class P>
Loads scenario_loads(const P& instance, const AnySolution& solution, std::size_t worst) {
    const auto& machine_of = solution.as<Assignment>();
    const Scenarios& scenarios = instance.scenarios();
    Loads loads{"makespan", makespans(scenarios, instance.machines(), machine_of)};
    for (const std::size_t scenario : highest(loads.peaks, worst)) {
        std::map<int, Value> load_of;
        for (const int job : scenarios[scenario])
            load_of[machine_of[job]] += scenarios.times()[job];
        const Value weight = P::objective == Combine::sum ? scenarios.weights()[scenario] : 1;
        loads.worst.push_back({scenario, weight, listed(load_of)});
    }
    return loads;
}

Loads dimension_loads(const VectorScheduling& instance, const Assignment& machine_of,
                      std::size_t worst) {
    const Rows jobs_in = instance.supports().transposed(instance.dimension_count());
    const auto loads_in = [&](std::size_t dimension) {
        std::map<int, Value> load_of;
        for (const int job : jobs_in[dimension]) {
            const auto support = instance.supports()[job];
            const auto place = std::ranges::lower_bound(support, static_cast<int>(dimension));
            load_of[machine_of[job]] += instance.amounts(job)[place - support.begin()];
        }
        return listed(load_of);
    };
    Loads loads{"peak load", std::vector<Value>(instance.dimension_count())};
    for (std::size_t dimension = 0; dimension < loads.peaks.size(); ++dimension) {
        for (const MachineLoad& one : loads_in(dimension)) {
            loads.peaks[dimension] = std::max(loads.peaks[dimension], one.load);
        }
    }
    for (const std::size_t dimension : highest(loads.peaks, worst)) {
        loads.worst.push_back({dimension, 1, loads_in(dimension)});
    }
    return loads;
}

void add(Tally& tally, Value weight) {
    ++tally.count;
    tally.weight += weight;
}

std::vector<Tally> edge_tallies(const MaxCut& graph, const Assignment& side) {
    std::vector<Tally> tallies{{"within side 1"}, {"within side 2"}, {"cut"}};
    for (const Edge& edge : graph.edges()) {
        add(tallies[side[edge.u] == side[edge.v] ? side[edge.u] : 2], edge.weight);
    }
    return tallies;
}

std::vector<Tally> clause_tallies(const MaxNaeSat& instance, const Assignment& truth) {
    std::vector<Tally> tallies{{"all literals false"}, {"all literals true"}, {"satisfied"}};
    std::size_t index = 0;
    for (const auto clause : instance.formula().clauses()) {
        const auto holding = std::ranges::count_if(clause, [&](int l) { return holds(l, truth); });
        const bool all = holding == std::ssize(clause);
        add(tallies[holding == 0 ? 0 : (all ? 1 : 2)], instance.weights()[index++]);
    }
    return tallies;
}

}  // namespace

std::optional<Loads> loads_of(const AnyInstance& instance, const AnySolution& solution,
                              std::size_t worst) {
    if (is<Mm2>(instance)) return scenario_loads(instance.as<Mm2>(), solution, worst);
    if (is<Sm2>(instance)) return scenario_loads(instance.as<Sm2>(), solution, worst);
    if (is<Mm>(instance)) return scenario_loads(instance.as<Mm>(), solution, worst);
    if (is<Sm>(instance)) return scenario_loads(instance.as<Sm>(), solution, worst);
    if (!is<VectorScheduling>(instance)) return std::nullopt;
    return dimension_loads(instance.as<VectorScheduling>(), solution.as<Assignment>(), worst);
}

std::vector<Tally> tallies_of(const AnyInstance& instance, const AnySolution& solution) {
    if (is<MaxCut>(instance)) return edge_tallies(instance.as<MaxCut>(), solution.as<Assignment>());
    if (!is<MaxNaeSat>(instance)) return {};
    return clause_tallies(instance.as<MaxNaeSat>(), solution.as<Assignment>());
}

}  // namespace reductio::cli
