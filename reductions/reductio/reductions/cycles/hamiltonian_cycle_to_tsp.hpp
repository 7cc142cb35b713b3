#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/cycles/cycles.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio {

/// Neighbours are at distance 0, and all other pairs at 1 (after Garey and Johnson, 1979).
/// Quadratic.
///
/// Law: yes if a tour has length 0.
struct HamiltonianCycleToTsp : Between<HamiltonianCycle, Tsp, "hamiltonian-cycle-to-tsp"> {
    Estimate estimate(const Shape& source) const {
        return {.target = {source.items, source.choices, 0, source.items * source.items / 2, 0}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        const std::size_t n = source.vertex_count();
        std::vector<Value> distances(n * (n - 1) / 2, 1);
        for (const Edge& edge : source.edges()) {
            const std::size_t far = std::max(edge.u, edge.v);
            if (edge.u != edge.v) distances[far * (far - 1) / 2 + std::min(edge.u, edge.v)] = 0;
        }
        return {Tsp{n, std::move(distances)}, Threshold{n >= 3 ? 0 : -1}, same_solution,
                same_solution};
    }
};

}  // namespace reductio
