#include "reductio/reductions/max_cut_to_max_nae_sat.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

namespace reductio {

Estimate MaxCutToMaxNaeSat::estimate(const Shape& source) const { return {.target = source}; }

Estimate MaxCutToMaxNaeSat::estimate(const MaxCut& source) const {
    const bool negative = std::ranges::any_of(
        source.edges(), [](const Edge& edge) { return edge.weight < 0 && edge.u != edge.v; });
    return {.target = source.shape(), .ratio = negative ? RatioMap{} : same_ratio()};
}

Reduced<MaxCut, MaxNaeSat> MaxCutToMaxNaeSat::apply(const MaxCut& source) const {
    Rows clauses;
    std::vector<Value> weights;
    Value offset = 0;
    for (const auto& [u, v, weight] : source.edges()) {
        if (u == v) continue;
        clauses.push_back({u + 1, weight < 0 ? -(v + 1) : v + 1});
        weights.push_back(std::abs(weight));
        offset += std::min<Value>(weight, 0);
    }
    return {MaxNaeSat{Formula{source.vertex_count(), std::move(clauses)}, std::move(weights)},
            Affine{.offset = offset}, same_solution, same_solution};
}

}  // namespace reductio
