#pragma once

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "reductio/max_cut/max_cut.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 6: MAX-CUT is SM2 with unit times and two jobs a scenario. Linear time.
///
/// Vertices become jobs, and each edge a scenario of its weight, with makespan 1 if it is cut and 2
/// if not. Loops and edges of weight 0 never count, and are left out. A negative edge becomes two
/// scenarios that meet in a new job: at best they cost 2 if its ends agree, and 3 if they do not.
///
/// Law: affine, `cut = 2 W - SM2`, where `W` adds up the absolute weights. Some cut takes half of
/// `W`, so kappa is 4, and a ratio `1 + a` for SM2 gives `1 - 3 a`. With a negative edge there is
/// no ratio, and a schedule that misplaces a new job lifts to a better cut than the law says.
struct MaxCutToSm2 : Between<MaxCut, Sm2, "max-cut-to-sm2"> {
    Estimate estimate(const Shape& source) const { return estimate_with(source, source.groups); }

    Estimate estimate(const MaxCut& source) const {
        return estimate_with(source.shape(),
                             static_cast<double>(std::ranges::count_if(source.edges(), needs_job)));
    }

    Reduced<Source, Target> apply(const MaxCut& source) const {
        const std::size_t vertices = source.vertex_count();
        Rows pairs;
        std::vector<Value> weights;
        std::vector<int> neighbors;  // of each new job, one
        Value total = 0;
        for (const Edge& edge : source.edges()) {
            if (!counts(edge)) continue;
            if (needs_job(edge)) {
                const auto middle = static_cast<int>(vertices + neighbors.size());
                neighbors.push_back(edge.u);
                pairs.push_back({edge.u, middle});
                pairs.push_back({edge.v, middle});
            } else {
                pairs.push_back({edge.u, edge.v});
            }
            weights.resize(pairs.size(), std::abs(edge.weight));
            total += std::abs(edge.weight);
        }

        Affine law{.offset = checked_multiply(2, total)};
        if (neighbors.empty()) {
            law.kappa = kappa;
        } else {
            law.lifted = Fit::no_worse;
        }
        Sm2 target{Scenarios{std::vector<Value>(vertices + neighbors.size(), 1), std::move(pairs),
                             std::move(weights)}};
        auto embed = [neighbors = std::move(neighbors)](Assignment sides) {
            for (const int neighbor : neighbors) sides.push_back(1 - sides[neighbor]);
            return sides;
        };
        return {std::move(target), law, gadgets::resized_to(vertices), std::move(embed)};
    }

private:
    static constexpr double kappa = 4;

    static bool counts(const Edge& edge) { return edge.u != edge.v && edge.weight != 0; }
    static bool needs_job(const Edge& edge) { return counts(edge) && edge.weight < 0; }

    static Estimate estimate_with(const Shape& source, double new_jobs) {
        const double scenarios = source.groups + new_jobs;
        return {.target = {source.items + new_jobs, 2, scenarios, 2 * scenarios, 2},
                .ratio = new_jobs == 0 ? flipped_ratio(kappa) : RatioMap{}};
    }
};

}  // namespace reductio
