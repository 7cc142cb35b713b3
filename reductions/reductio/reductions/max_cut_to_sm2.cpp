#include "reductio/reductions/max_cut_to_sm2.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "reductio/internal/resized.hpp"

namespace reductio {
namespace {

constexpr double kappa = 4;

bool counts(const Edge& edge) { return edge.u != edge.v && edge.weight != 0; }
bool needs_job(const Edge& edge) { return counts(edge) && edge.weight < 0; }

Estimate estimate_with(const Shape& source, double new_jobs) {
    const double scenarios = source.groups + new_jobs;
    return {.target = {source.items + new_jobs, 2, scenarios, 2 * scenarios, 2},
            .ratio = new_jobs == 0 ? flipped_ratio(kappa) : RatioMap{}};
}

}  // namespace

Estimate MaxCutToSm2::estimate(const Shape& source) const {
    return estimate_with(source, source.groups);
}

Estimate MaxCutToSm2::estimate(const MaxCut& source) const {
    return estimate_with(source.shape(),
                         static_cast<double>(std::ranges::count_if(source.edges(), needs_job)));
}

Reduced<MaxCut, Sm2> MaxCutToSm2::apply(const MaxCut& source) const {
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
    return {std::move(target), law, internal::resized_to(vertices), std::move(embed)};
}

}  // namespace reductio
