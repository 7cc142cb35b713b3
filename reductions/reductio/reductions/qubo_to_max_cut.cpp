#include "reductio/reductions/qubo_to_max_cut.hpp"

#include <vector>

#include "reductio/internal/apex.hpp"

namespace reductio {

Estimate QuboToMaxCut::estimate(const Shape& source) const {
    return internal::apex_estimate(source);
}

Reduced<Qubo, MaxCut> QuboToMaxCut::apply(const Source& source) const {
    std::vector<Value> spokes = source.linear();
    for (Value& spoke : spokes) spoke *= -2;
    for (const auto& [u, v, weight] : source.couplings()) {
        spokes[u] -= weight;
        spokes[v] -= weight;
    }
    return internal::with_apex<Qubo>(source.couplings(), spokes, 0, Affine{.scale = 2});
}

}  // namespace reductio
