#include "reductio/reductions/set_splitting_to_mm2.hpp"

#include <utility>
#include <vector>

#include "reductio/verify/generator.hpp"

namespace reductio {

Refusal SetSplittingToMm2::refusal(const Shape& source) const {
    if (source.widest <= 3 && source.entries == 3 * source.groups) return std::nullopt;
    return "not every set has exactly three elements; put set-splitting-to-triples in front";
}

Estimate SetSplittingToMm2::estimate(const Shape& source) const { return {.target = source}; }

Reduced<SetSplitting, Mm2> SetSplittingToMm2::apply(const SetSplitting& source) const {
    const Hypergraph& triples = source.hypergraph();
    return {Mm2{Scenarios{std::vector<Value>(triples.element_count(), 1), triples.sets()}},
            Threshold{2}, same_solution, same_solution};
}

SetSplitting SetSplittingToMm2::generate(Generator& generator) {
    // It takes five elements and many triples to make a no.
    const int elements = generator.items(5, 7);
    const int fewest = generator.flip() ? 0 : 25;
    Rows triples = generator.list(fewest, generator.scaled(60, 2),
                                  [&] { return generator.subset(elements, 3, 3); });
    return SetSplitting{Hypergraph{static_cast<std::size_t>(elements), std::move(triples)}};
}

}  // namespace reductio
