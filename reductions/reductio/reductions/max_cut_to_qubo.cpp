#include "reductio/reductions/max_cut_to_qubo.hpp"

#include <utility>
#include <vector>

namespace reductio {

Estimate MaxCutToQubo::estimate(const Shape& source) const { return {.target = source}; }

Reduced<MaxCut, Qubo> MaxCutToQubo::apply(const Source& source) const {
    std::vector<Value> linear(source.vertex_count());
    std::vector<Edge> couplings;
    for (const auto& [u, v, weight] : source.edges()) {
        if (u == v) continue;
        linear[u] -= weight;
        linear[v] -= weight;
        couplings.push_back({u, v, 2 * weight});
    }
    return {Qubo{std::move(linear), std::move(couplings)}, Affine{}, same_solution, same_solution};
}

}  // namespace reductio
