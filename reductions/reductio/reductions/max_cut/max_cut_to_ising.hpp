#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// MAX-CUT is an Ising model without fields, whose couplings are the edges. Nearly linear time.
///
/// Law: monotone, `cut = (W - energy) / 2`, where `W` is the weight of all edges but loops.
struct MaxCutToIsing : Between<MaxCut, Ising, "max-cut-to-ising"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<Edge> couplings = source.edges();
        std::erase_if(couplings, [](const Edge& edge) { return edge.u == edge.v; });
        Value total = 0;
        for (const Edge& edge : couplings) total += edge.weight;
        const auto cut = [total](Value energy) {
            return floor_div<Value>(total - std::clamp(energy, -max_total, max_total), 2);
        };
        return {Ising{std::vector<Value>(source.vertex_count()), std::move(couplings)},
                Monotone{cut}, same_solution, same_solution};
    }
};

}  // namespace reductio
