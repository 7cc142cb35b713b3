#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// A clique is an independent set of the complement, which has the edges that the graph lacks.
/// Quadratic time; declines a complement of more than ten million edges.
///
/// Law: affine, with equal values.
struct CliqueToIndependentSet {
    using Source = Clique;
    using Target = IndependentSet;
    static constexpr std::string_view name = "clique-to-independent-set";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Source& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
