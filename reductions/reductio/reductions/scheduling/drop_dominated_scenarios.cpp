#include "reductio/reductions/scheduling/drop_dominated_scenarios.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "reductio/reductions/scheduling/internal/used_jobs.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"

namespace reductio {
namespace {

/// The hardest scenario, and then those whose total is above its bound, by falling size.
std::vector<int> above_the_bound(const Scenarios& scenarios, int machines, const Control& control) {
    const auto [bound, hardest] =
        internal::hardest_dimension(internal::by_dimension(scenarios), machines, control);
    if (bound == 0) return {};
    std::vector<int> kept{static_cast<int>(hardest)};
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        if (scenario != hardest && scenarios.total(scenario) > bound) {
            kept.push_back(static_cast<int>(scenario));
        }
    }
    std::stable_sort(kept.begin() + 1, kept.end(),
                     [&](int a, int b) { return scenarios[a].size() > scenarios[b].size(); });
    return kept;
}

/// Those of `ranked` that were not found inside an earlier one, ascending. Any scenario around a
/// given one holds its rarest job, and covers its 64-bit signature.
std::vector<int> outermost(const Scenarios& scenarios, const std::vector<int>& ranked,
                           const Control& control) {
    Rows rows;
    std::vector<std::uint64_t> signatures;
    for (const int scenario : ranked) {
        rows.push_back(scenarios[scenario]);
        std::uint64_t& signature = signatures.emplace_back();
        for (const int job : scenarios[scenario]) signature |= std::uint64_t{1} << (job % 64);
    }
    const Rows holders = rows.transposed(scenarios.job_count());
    const std::size_t per_job = 8 + 20'000'000 / (rows.entries().size() + 1);
    const auto is_inside_another = [&](int rank) {
        const auto jobs = rows[rank];
        const int rarest = std::ranges::min(jobs, {}, [&](int job) { return holders[job].size(); });
        std::size_t work = 0;
        for (const int other : holders[rarest]) {
            if (other == rank || ++work > per_job * jobs.size()) break;
            if ((signatures[rank] & ~signatures[other]) != 0) continue;
            const auto around = rows[other];
            if (std::ranges::all_of(jobs, [&](int job) {
                    ++work;
                    return std::ranges::binary_search(around, job);
                })) {
                return true;
            }
        }
        return false;
    };

    std::vector<int> kept;
    bool stopped = false;
    for (std::size_t rank = 0; rank < ranked.size(); ++rank) {
        stopped = stopped || (rank % 256 == 0 && control.stopped());
        if (stopped || !is_inside_another(static_cast<int>(rank))) kept.push_back(ranked[rank]);
    }
    std::ranges::sort(kept);
    return kept;
}

}  // namespace

template <class P>
    requires std::same_as<P, Mm2> || std::same_as<P, Mm>
Estimate DropDominatedScenarios<P>::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio(), .presolve = true};
}

template <class P>
    requires std::same_as<P, Mm2> || std::same_as<P, Mm>
Reduced<P, P> DropDominatedScenarios<P>::apply(const P& source, const Control& control) const {
    const Scenarios& scenarios = source.scenarios();
    const std::vector<int> kept =
        outermost(scenarios, above_the_bound(scenarios, source.machines(), control), control);

    Rows rows;
    for (const int scenario : kept) rows.push_back(scenarios[scenario]);
    return internal::on_used_jobs<P>(source, rows, {}, Affine{});
}

template struct DropDominatedScenarios<Mm2>;
template struct DropDominatedScenarios<Mm>;

}  // namespace reductio
