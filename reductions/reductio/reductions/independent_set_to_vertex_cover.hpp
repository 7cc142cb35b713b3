#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// The vertices outside an independent set are a cover, and the reverse. The graph is shared.
///
/// Law: affine, `set = total weight - cover`. No ratio passes: twice the lightest cover may be the
/// whole graph.
struct IndependentSetToVertexCover {
    using Source = IndependentSet;
    using Target = VertexCover;
    static constexpr std::string_view name = "independent-set-to-vertex-cover";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
