#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// MAX-CUT as a QUBO on its vertices. Nearly linear time.
///
/// An edge is cut if `x + y - 2 x y` is 1, and otherwise that is 0.
///
/// Law: affine, `cut = -energy`.
struct MaxCutToQubo : Between<MaxCut, Qubo, "max-cut-to-qubo"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<Value> linear(source.vertex_count());
        std::vector<Edge> couplings;
        for (const auto& [u, v, weight] : source.edges()) {
            if (u == v) continue;
            linear[u] -= weight;
            linear[v] -= weight;
            couplings.push_back({u, v, 2 * weight});
        }
        return {Qubo{std::move(linear), std::move(couplings)}, Affine{}, same_solution,
                same_solution};
    }
};

}  // namespace reductio
