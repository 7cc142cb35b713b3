#pragma once

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// MAX-CUT as MAX-NAE-SAT with two literals a clause. Linear time.
///
/// Vertices become variables. An edge is cut exactly when the clause `{u, v}` is satisfied. A
/// negative edge costs its weight unless `{u, -v}` is satisfied. Loops are left out.
///
/// Law: affine, `cut = satisfied - N`, where `N` adds up the negative edges' absolute weights.
/// There is a ratio only if `N` is 0.
struct MaxCutToMaxNaeSat : Between<MaxCut, MaxNaeSat, "max-cut-to-max-nae-sat"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Estimate estimate(const MaxCut& source) const {
        const bool negative = std::ranges::any_of(
            source.edges(), [](const Edge& edge) { return edge.weight < 0 && edge.u != edge.v; });
        return {.target = source.shape(), .ratio = negative ? RatioMap{} : same_ratio()};
    }

    Reduced<Source, Target> apply(const MaxCut& source) const {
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
};

}  // namespace reductio
