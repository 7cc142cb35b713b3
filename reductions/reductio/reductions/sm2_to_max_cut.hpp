#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 9: SM2 with at most three jobs a scenario is MAX-CUT. Linear time.
///
/// Jobs become vertices and machines sides. A scenario's makespan is its total less its lighter
/// load, so the edges among its jobs are weighted to make every cut worth twice that load. For
/// three jobs, let `b(j)` be the lighter load when `j` is alone. A cut then takes just the two
/// edges at `j`, and `w(j, k) = b(j) + b(k) - b(l)` solves the three equations. It is never
/// negative. Smaller scenarios are the case in which the missing jobs take no time.
///
/// Law: affine, `SM2 = L - cut / 2`, where `L` is the weighted total of all scenarios. No makespan
/// is below half its scenario's total, so `L <= 2 * OPT` and kappa is 2.
struct Sm2ToMaxCut : Between<Sm2, MaxCut, "sm2-to-max-cut"> {
    Refusal refusal(const Shape& source) const {
        if (source.widest <= 3) return std::nullopt;
        return "a scenario has " + count_text(source.widest) +
               " jobs, and three is the most it takes; sm2-relax-to-max-cut takes any size";
    }

    Estimate estimate(const Shape& source) const {
        // Up to size three, a scenario has no more pairs than jobs.
        return {.target = {source.items, 2, source.entries, 2 * source.entries, 2},
                .ratio = flipped_ratio(kappa)};
    }

    Reduced<Source, Target> apply(const Sm2& source) const {
        const Scenarios& scenarios = source.scenarios();
        std::vector<Edge> edges;
        for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
            const auto jobs = scenarios[scenario];
            const Value total = scenarios.total(scenario);
            const auto alone = [total](Value time) { return std::min(time, total - time); };
            for (std::size_t j = 0; j < jobs.size(); ++j) {
                for (const int other : jobs.first(j)) {
                    const Value a = scenarios.times()[jobs[j]];
                    const Value b = scenarios.times()[other];
                    const Value weight = alone(a) + alone(b) - alone(total - a - b);
                    if (weight == 0) continue;
                    edges.push_back(
                        {other, jobs[j], checked_multiply(weight, scenarios.weights()[scenario])});
                }
            }
        }
        return {MaxCut{scenarios.job_count(), std::move(edges)},
                Affine{.offset = scenarios.weighted_total(), .scale = 2, .kappa = kappa},
                same_solution, same_solution};
    }

private:
    static constexpr double kappa = 2;
};

}  // namespace reductio
