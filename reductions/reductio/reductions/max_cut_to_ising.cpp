#include "reductio/reductions/max_cut_to_ising.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"

namespace reductio {

Estimate MaxCutToIsing::estimate(const Shape& source) const { return {.target = source}; }

Reduced<MaxCut, Ising> MaxCutToIsing::apply(const Source& source) const {
    std::vector<Edge> couplings = source.edges();
    std::erase_if(couplings, [](const Edge& edge) { return edge.u == edge.v; });
    Value total = 0;
    for (const Edge& edge : couplings) total += edge.weight;
    const auto cut = [total](Value energy) {
        return floor_div<Value>(total - std::clamp(energy, -max_total, max_total), 2);
    };
    return {Ising{std::vector<Value>(source.vertex_count()), std::move(couplings)}, Monotone{cut},
            same_solution, same_solution};
}

}  // namespace reductio
