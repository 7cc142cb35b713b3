// The paper's problems and allocations: the scenarios that count, their pair weights, or an odd
// cycle.

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <functional>
#include <map>
#include <numeric>
#include <tuple>

#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/boost_graph/rooted_forest.hpp"
#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/kernels/loads/makespan_bound.hpp"
#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/provers/internal/factor.hpp"
#include "reductio/provers/internal/provers.hpp"
#include "reductio/scheduling/internal/tuned_relaxation.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

/// Jobs, ascending, with their positive work.
using Lines = std::vector<std::pair<int, Value>>;

Lines lines_of(const WorkView& work, std::size_t scenario) {
    Lines lines;
    work.for_each(scenario, [&](int job, Value time) {
        if (time > 0) lines.emplace_back(job, time);
    });
    return lines;
}

/// The checker's `least_makespan`, or less once the allowance is over.
Value checkable_floor(const Lines& lines, int machines, Allowance& allowance) {
    std::vector<Value> times;
    Value unit = 0;
    for (const auto& [job, time] : lines) unit = std::gcd(unit, times.emplace_back(time));
    if (std::ssize(times) <= machines) return times.empty() ? 0 : std::ranges::max(times);
    if (times.size() <= 10 && allowance.spend(100)) return makespan_bound(times, machines);
    std::ranges::sort(times, std::greater{});
    std::vector<Value> sums{0};
    for (Value& time : times) sums.push_back(sums.back() + (time /= unit));
    auto low = ceil_div<Value>(sums.back(), machines);
    for (std::size_t k = 0; k * machines < times.size(); ++k)
        low = std::max(low, sums[(k * machines) + 1] - sums[(k * machines) - k]);
    const double bits = static_cast<double>(sums.back()) * static_cast<double>(times.size());
    if (bits > 0x1p26 || !allowance.spend(bits / 32)) return unit * low;
    boost::dynamic_bitset<> reachable(sums.back() + 1, 1);
    for (const Value time : times) reachable |= reachable << time;
    return unit * static_cast<Value>(reachable.find_next(low - 1));
}

/// On two machines, for a value above `floor`. Each pair that is heavier than its scenario's floor
/// has the scenario's longest job.
std::optional<Evidence> odd_cycle_evidence(const WorkView& work, Value floor) {
    std::vector<std::tuple<Value, int, int, std::size_t>> pairs;
    for (std::size_t scenario = 0; scenario < work.size(); ++scenario) {
        const Lines lines = lines_of(work, scenario);
        const auto longest = std::ranges::max_element(lines, {}, &Lines::value_type::second);
        for (const auto& [job, time] : lines) {
            if (job != longest->first && time + longest->second > floor)
                pairs.emplace_back(time + longest->second, job, longest->first, scenario);
        }
    }
    std::ranges::sort(pairs, std::greater{});
    ParityForest sides{work.job_count()};
    std::map<std::pair<int, int>, std::size_t> scenario_of;
    std::vector<std::pair<int, int>> forest;
    for (const auto& [weight, u, v, scenario] : pairs) {
        scenario_of.emplace(std::minmax(u, v), scenario);
        if (sides.find(u).root != sides.find(v).root) forest.emplace_back(u, v);
        if (sides.join(u, v, true)) continue;
        const std::vector<int> jobs = RootedForest{work.job_count(), forest}.path(u, v);
        Evidence::Table cycle;
        for (std::size_t at = 0; at < jobs.size(); ++at) {
            const std::size_t shared =
                scenario_of.at(std::minmax(jobs[at], jobs[(at + 1) % jobs.size()]));
            cycle.push_back({jobs[at] + 1, static_cast<Value>(shared) + 1});
        }
        return Evidence{.bound = weight, .fields = {{"odd_cycle", std::move(cycle)}}};
    }
    return std::nullopt;
}

/// For the sum of the makespans under `counts`, if pair weights show more than the floors do.
std::optional<Evidence> pair_evidence(const WorkView& work, int machines,
                                      const std::vector<Value>& counts,
                                      const std::vector<Value>& floors, const Control& control) {
    std::map<Lines, std::size_t> known;
    Rows rows;
    std::vector<Value> amounts;
    std::vector<Value> weights;
    std::vector<Value> own_floors;
    std::vector<Value> numbers;
    for (std::size_t scenario = 0; scenario < work.size(); ++scenario) {
        if (counts[scenario] == 0) continue;
        const auto [found, is_new] = known.emplace(lines_of(work, scenario), rows.size());
        if (is_new) {
            std::vector<int> jobs;
            for (const auto& [job, time] : found->first) {
                jobs.push_back(job);
                amounts.push_back(time);
            }
            rows.push_back(jobs);
            weights.push_back(0);
            own_floors.push_back(floors[scenario]);
            numbers.push_back(static_cast<Value>(scenario) + 1);
        }
        weights[found->second] += counts[scenario];
    }
    const PairSelection selection = tuned_selection({rows, work.job_count(), weights, amounts},
                                                    machines, control, largest_block, own_floors);
    Evidence::Table pairs;
    const CutRelaxation relaxation = relax(selection.model, selection.graph, &pairs);
    for (std::size_t group = 0; group < pairs.size(); ++group)
        pairs[group].insert(pairs[group].begin(), numbers[selection.scenarios[group]]);
    std::vector<Value> names(selection.jobs.begin(), selection.jobs.end());
    for (Value& name : names) ++name;
    Evidence evidence{.fields = {{"scale", relaxation.scale}, {"pairs", std::move(pairs)}}};
    evidence.bound =
        relaxation.bound(add_factor(WeightedGraph::from_edges(names.size(), relaxation.edges),
                                    machines, names, control, evidence));
    return evidence.bound > relaxation.floor ? std::optional{std::move(evidence)} : std::nullopt;
}

Evidence makespan_evidence(const Allocation& instance, const ProofGoal& /*goal*/,
                           const Control& control) {
    const Allocation::Data& data = instance.data();
    const WorkView work = work_of(instance);
    const Value fastest = data.paces.empty() ? 1 : std::ranges::min(data.paces);
    const Control flooring = control.share(0.3);
    Allowance allowance{flooring, 1e9};
    std::vector<Value> floors;
    std::vector<Value> paced;
    paced.reserve(work.size());
    for (std::size_t scenario = 0; scenario < work.size(); ++scenario)
        paced.push_back(fastest * floors.emplace_back(checkable_floor(lines_of(work, scenario),
                                                                      data.machines, allowance)));
    const std::vector<Value> counts = counts_at(instance, paced);
    Evidence evidence{
        .bound = std::inner_product(counts.begin(), counts.end(), floors.begin(), Value{0})};

    const bool worst = data.objective == Combine::worst;
    if (worst && data.machines == 2)
        evidence = odd_cycle_evidence(work, *evidence.bound).value_or(evidence);
    if (!worst && data.machines > 1)
        evidence = pair_evidence(work, data.machines, counts, floors, control).value_or(evidence);
    *evidence.bound *= fastest;
    Evidence::Table counted;
    for (std::size_t scenario = 0; scenario < counts.size(); ++scenario) {
        if (counts[scenario] > 0)
            counted.push_back({static_cast<Value>(scenario) + 1, counts[scenario]});
        *evidence.bound -= counts[scenario] * data.shift;
    }
    if (!is_plain_sum(instance) && (!worst || evidence.fields.empty()))
        evidence.fields.emplace_back("counts", std::move(counted));
    return evidence;
}

template <class P>
Prover scheduling_prover() {
    return make_prover<P>(
        "json", [](const P& instance, const ProofGoal& goal, const Control& control) {
            const Scenarios& scenarios = instance.scenarios();
            Allocation::Data data{scenarios.job_count(), instance.machines(), scenarios.rows(), {},
                                  scenarios.weights(),   P::objective};
            for (const int job : data.scenarios.entries())
                data.work.push_back(scenarios.times()[job]);
            return makespan_evidence(Allocation{std::move(data)}, goal, control);
        });
}

}  // namespace

void add_makespan_provers(Catalog& catalog) {
    catalog.add(scheduling_prover<Sm2>()).add(scheduling_prover<Sm>());
    catalog.add(scheduling_prover<Mm2>()).add(scheduling_prover<Mm>());
    catalog.add(make_prover<Allocation>("json", makespan_evidence));
}

}  // namespace reductio::internal
