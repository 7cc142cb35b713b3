#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

/// Theorem 1: splitting sets of exactly three elements is MM2 with unit times. Linear time.
///
/// Elements become jobs, sets scenarios and colours machines. A split triple has makespan 2, and a
/// one-coloured triple 3. So a ratio below 3/2 for MM2 would decide an NP-complete problem. Other
/// sizes break the argument: a one-coloured pair has makespan 2, and a split set of five at
/// least 3.
///
/// Law: threshold, yes exactly when the makespan is at most 2.
struct SetSplittingToMm2 : Between<SetSplitting, Mm2, "set-splitting-to-mm2"> {
    Refusal refusal(const Shape& source) const {
        if (source.widest <= 3 && source.entries == 3 * source.groups) return std::nullopt;
        return "not every set has exactly three elements; put set-splitting-to-triples in front";
    }

    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const SetSplitting& source) const {
        const Hypergraph& triples = source.hypergraph();
        return {Mm2{Scenarios{std::vector<Value>(triples.element_count(), 1), triples.sets()}},
                Threshold{2}, same_solution, same_solution};
    }

    static SetSplitting generate(Generator& generator) {
        // It takes five elements and many triples to make a no.
        const int elements = generator.items(5, 7);
        const int fewest = generator.flip() ? 0 : 25;
        Rows triples = generator.list(fewest, generator.scaled(60, 2),
                                      [&] { return generator.subset(elements, 3, 3); });
        return SetSplitting{Hypergraph{static_cast<std::size_t>(elements), std::move(triples)}};
    }
};

}  // namespace reductio
