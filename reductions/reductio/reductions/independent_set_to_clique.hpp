#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// An independent set is a clique of the complement, which has the edges that the graph lacks. A
/// vertex with a loop weighs nothing there, and is left out on the way back. Quadratic time;
/// declines a complement of more than ten million edges.
///
/// Law: affine, with equal values.
struct IndependentSetToClique {
    using Source = IndependentSet;
    using Target = Clique;
    static constexpr std::string_view name = "independent-set-to-clique";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Source& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
