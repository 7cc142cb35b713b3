#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// Presolve: adds up parallel edges, and drops loops and edges of weight zero. Nearly linear time.
///
/// Law: affine with no offset or scale. A cut takes all of a set of parallel edges or none, and
/// never a loop.
struct MaxCutMergeEdges {
    using Source = MaxCut;
    using Target = MaxCut;
    static constexpr std::string_view name = "max-cut-merge-edges";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<MaxCut, MaxCut> apply(const MaxCut& source) const;
};

}  // namespace reductio
