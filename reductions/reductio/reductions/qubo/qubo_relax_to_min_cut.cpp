#include "reductio/reductions/qubo/qubo_relax_to_min_cut.hpp"

#include <utility>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/reductions/qubo/internal/energy_network.hpp"

namespace reductio {

Estimate QuboRelaxToMinCut::estimate(const Shape& source) const {
    return {.target = gadgets::graph_shape((2 * source.items) + 2,
                                           (2 * (source.items + source.groups)) + 1),
            .tightness = 0.4};
}

Reduced<Qubo, MinCut> QuboRelaxToMinCut::apply(const Source& source) const {
    const auto count = static_cast<int>(source.variable_count());
    const auto literal = [&](int v, int twin) {
        return internal::EnergyNetwork::Literal{v + (twin * count), twin};
    };
    internal::EnergyNetwork network{2 * source.variable_count()};
    for (const int twin : {0, 1}) {
        for (int v = 0; v < count; ++v) network.add(source.linear()[v], literal(v, twin));
        for (const auto& [u, v, weight] : source.couplings()) {
            network.add(weight, literal(u, twin), literal(v, weight > 0 ? 1 - twin : twin));
        }
    }
    auto [cut, offset] = std::move(network).finish(2);
    const auto lift = [count](const Assignment& sides) {
        return Assignment{sides.begin(), sides.begin() + count};
    };
    const auto embed = [count](Assignment values) {
        for (int v = 0; v < count; ++v) values.push_back(1 - values[v]);
        return internal::EnergyNetwork::sides(std::move(values));
    };
    return {std::move(cut), Relaxation{.offset = offset, .scale = 2}, lift, embed};
}

}  // namespace reductio
