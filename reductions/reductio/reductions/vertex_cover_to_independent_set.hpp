#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// The vertices outside a cover are an independent set, and the reverse. The graph is shared.
///
/// Law: affine, `cover = total weight - set`. No ratio passes, since a cover may be a tiny share of
/// the graph.
struct VertexCoverToIndependentSet {
    using Source = VertexCover;
    using Target = IndependentSet;
    static constexpr std::string_view name = "vertex-cover-to-independent-set";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
