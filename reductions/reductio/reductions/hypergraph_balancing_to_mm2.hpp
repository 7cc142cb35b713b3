#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

/// Corollary 1: balancing sets that all have one size is MM2 with unit times. Linear time.
///
/// Elements become jobs, sets scenarios and colours machines. A set of `2g + 1` elements is
/// balanced exactly when its makespan is `g + 1`, and has both colours when that is at most `2g`.
/// Finding even the latter colouring is NP-hard when the former exists, which rules out every ratio
/// below 2.
///
/// Law: threshold, yes exactly when the makespan is at most half the size, rounded up.
struct HypergraphBalancingToMm2 : Between<HypergraphBalancing, Mm2, "hypergraph-balancing-to-mm2"> {
    Refusal refusal(const Shape& source) const {
        if (source.entries == source.widest * source.groups) return std::nullopt;
        return "the sets differ in size; hypergraph-balancing-to-sat takes any sizes";
    }

    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const HypergraphBalancing& source) const {
        const Hypergraph& hypergraph = source.hypergraph();
        const auto size = static_cast<Value>(hypergraph.sets().widest());
        return {
            Mm2{Scenarios{std::vector<Value>(hypergraph.element_count(), 1), hypergraph.sets()}},
            Threshold{(size + 1) / 2}, same_solution, same_solution};
    }

    static HypergraphBalancing generate(Generator& generator) {
        // It takes spare elements and many sets to make a no.
        const int size = generator.index(6);
        const int elements = size + generator.items(0, 3);
        const int fewest = generator.flip() ? 0 : 12;
        Rows sets = generator.list(fewest, generator.scaled(30),
                                   [&] { return generator.subset(elements, size, size); });
        return HypergraphBalancing{Hypergraph{static_cast<std::size_t>(elements), std::move(sets)}};
    }
};

}  // namespace reductio
