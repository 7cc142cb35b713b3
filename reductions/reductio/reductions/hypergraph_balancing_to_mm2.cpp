#include "reductio/reductions/hypergraph_balancing_to_mm2.hpp"

#include <utility>
#include <vector>

#include "reductio/verify/generator.hpp"

namespace reductio {

Refusal HypergraphBalancingToMm2::refusal(const Shape& source) const {
    if (source.entries == source.widest * source.groups) return std::nullopt;
    return "the sets differ in size; hypergraph-balancing-to-sat takes any sizes";
}

Estimate HypergraphBalancingToMm2::estimate(const Shape& source) const {
    return {.target = source};
}

Reduced<HypergraphBalancing, Mm2> HypergraphBalancingToMm2::apply(
    const HypergraphBalancing& source) const {
    const Hypergraph& hypergraph = source.hypergraph();
    const auto size = static_cast<Value>(hypergraph.sets().widest());
    return {Mm2{Scenarios{std::vector<Value>(hypergraph.element_count(), 1), hypergraph.sets()}},
            Threshold{(size + 1) / 2}, same_solution, same_solution};
}

HypergraphBalancing HypergraphBalancingToMm2::generate(Generator& generator) {
    // It takes spare elements and many sets to make a no.
    const int size = generator.index(6);
    const int elements = size + generator.items(0, 3);
    const int fewest = generator.flip() ? 0 : 12;
    Rows sets = generator.list(fewest, generator.scaled(30),
                               [&] { return generator.subset(elements, size, size); });
    return HypergraphBalancing{Hypergraph{static_cast<std::size_t>(elements), std::move(sets)}};
}

}  // namespace reductio
