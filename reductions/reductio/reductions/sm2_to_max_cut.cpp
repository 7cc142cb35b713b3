#include "reductio/reductions/sm2_to_max_cut.hpp"

#include <utility>
#include <vector>

#include "reductio/internal/small_scenario.hpp"
#include "reductio/internal/words.hpp"

namespace reductio {
namespace {
constexpr double kappa = 2;
}

Refusal Sm2ToMaxCut::refusal(const Shape& source) const {
    if (source.widest <= 3) return std::nullopt;
    return "a scenario has " + internal::count_text(source.widest) +
           " jobs, and three is the most it takes; sm2-relax-to-max-cut takes any size";
}

Estimate Sm2ToMaxCut::estimate(const Shape& source) const {
    // Up to size three, a scenario has no more pairs than jobs.
    return {.target = {source.items, 2, source.entries, 2 * source.entries, 2},
            .ratio = flipped_ratio(kappa)};
}

Reduced<Sm2, MaxCut> Sm2ToMaxCut::apply(const Sm2& source) const {
    const Scenarios& scenarios = source.scenarios();
    std::vector<Edge> edges;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        internal::add_small_scenario(scenarios, scenario, 1, edges);
    }
    return {MaxCut{scenarios.job_count(), std::move(edges)},
            Affine{.offset = scenarios.weighted_total(), .scale = 2, .kappa = kappa}, same_solution,
            same_solution};
}

}  // namespace reductio
