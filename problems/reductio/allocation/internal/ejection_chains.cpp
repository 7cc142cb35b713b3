#include "reductio/allocation/internal/ejection_chains.hpp"

#include <algorithm>
#include <cmath>

#include "reductio/kernels/loads/scenario_bound.hpp"

namespace reductio::internal {

EjectionChains::EjectionChains(RuledState& state, Rng& rng)
    : state_{&state},
      rng_{&rng},
      touched_in_(state.sums().scenarios().size()),
      moved_in_(state.sums().assignment().size()) {
    const WorkView& scenarios = state.sums().scenarios();
    const auto machines = static_cast<int>(state.costs().size());
    double speed = 0;
    for (const Value pace : scenarios.paces()) speed += 1 / static_cast<double>(pace);
    const Value fastest = speed > 0 ? std::ranges::min(scenarios.paces()) : 1;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        const double mean = speed > 0 ? static_cast<double>(scenarios.total(scenario)) / speed : 0;
        floors_.push_back(std::max({state.sums().floor(), static_cast<Value>(std::ceil(mean)),
                                    fastest * mean_or_longest(scenarios, scenario, machines)}));
    }
}

/// -1 if a few draws find none.
int EjectionChains::slack_scenario() {
    for (int draws = 0; draws < 20 && !floors_.empty(); ++draws) {
        const auto scenario = static_cast<int>(rng_->below(floors_.size()));
        if (state_->sums().makespan(scenario) > floors_[scenario]) return scenario;
    }
    return -1;
}

/// -1 if none is worse than it should be.
int EjectionChains::most_harmed() {
    const SumState& sums = state_->sums();
    std::pair<Value, int> most{0, -1};
    for (const auto& [scenario, wanted] : touched_) {
        const Value harm =
            sums.scenarios().weights()[scenario] * (sums.makespan(scenario) - wanted);
        if (harm > most.first) most = {harm, scenario};
    }
    return most.second;
}

/// The cheapest move among a few jobs that set the scenario's makespan. The `first` is any move.
EjectionChains::Step EjectionChains::relief(int scenario, bool first) {
    const auto jobs = state_->sums().scenarios()[scenario];
    const std::vector<double>& costs = state_->costs();
    Step best;
    double least = HUGE_VAL;
    std::size_t place = rng_->below(jobs.size());
    for (std::size_t seen = 0, left = first ? 1 : 8; seen < jobs.size() && left > 0; ++seen) {
        place = place + 1 < jobs.size() ? place + 1 : 0;
        const int job = jobs[place];
        if (moved_in_[job] == chain_ || !state_->sums().is_critical(scenario, job)) continue;
        --left;
        int machine = state_->price(job);
        if (first) {
            const auto drawn = static_cast<int>(rng_->below(costs.size()));
            if (costs[drawn] < HUGE_VAL) machine = drawn;
        }
        if (costs[machine] >= least) continue;
        least = costs[machine];
        best = {job, machine};
    }
    return best;
}

void EjectionChains::offer(double allowance) {
    constexpr std::size_t longest = 12;
    const SumState& sums = state_->sums();
    int scenario = slack_scenario();
    if (scenario < 0) return;
    touched_in_[scenario] = ++chain_;
    touched_.assign(1, {scenario, sums.makespan(scenario) - 1});
    way_back_.clear();
    double cost = 0;
    for (; scenario >= 0 && cost >= 0 && way_back_.size() < longest; scenario = most_harmed()) {
        const auto [job, machine] = relief(scenario, way_back_.empty());
        if (job < 0) break;
        for (const int other : sums.by_job().scenarios()[job]) {
            if (std::exchange(touched_in_[other], chain_) != chain_)
                touched_.emplace_back(other, sums.makespan(other));
        }
        moved_in_[job] = chain_;
        way_back_.push_back({job, state_->machine_of(job)});
        cost += state_->move(job, machine);
    }
    if (cost > allowance) {
        for (const auto [job, machine] : way_back_) state_->move(job, machine);
    }
    state_->record();
}

}  // namespace reductio::internal
