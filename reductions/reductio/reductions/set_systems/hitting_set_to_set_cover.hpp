#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/set_cover/set_cover.hpp"
#include "reductio/set_systems/set_systems.hpp"

namespace reductio {

/// Sets and elements swap their parts: an element covers the sets that it hits (Ausiello, D'Atri
/// and Protasi, 1980). Linear time.
///
/// Law: equal values.
struct HittingSetToSetCover : Between<HittingSet, SetCover, "hitting-set-to-set-cover"> {
    Estimate estimate(const Shape& source) const {
        return {.target = source, .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        return {SetCover{source.sets().size(), source.sets().transposed(source.element_count()),
                         source.weights()},
                Affine{}, same_solution, same_solution};
    }
};

}  // namespace reductio
