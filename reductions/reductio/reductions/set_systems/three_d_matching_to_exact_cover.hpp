#pragma once

#include <utility>

#include "reductio/core/reduction.hpp"
#include "reductio/set_systems/set_systems.hpp"

namespace reductio {

/// A triple is a set of three elements, one for each place. Linear time.
///
/// Law: equisatisfiable.
struct ThreeDMatchingToExactCover
    : Between<ThreeDMatching, ExactCover, "3d-matching-to-exact-cover"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        const auto n = static_cast<int>(source.size());
        Rows sets;
        for (const auto triple : source.triples())
            sets.push_back({triple[0], n + triple[1], (2 * n) + triple[2]});
        return {ExactCover{3 * source.size(), std::move(sets)}, Equisatisfiable{}, same_solution,
                same_solution};
    }
};

}  // namespace reductio
