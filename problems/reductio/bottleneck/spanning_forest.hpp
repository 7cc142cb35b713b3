#pragma once

#include <string_view>

#include "reductio/bottleneck/bottleneck_coloring.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// Theorem 3: two-colours a maximum spanning forest. Exact, in `O(k log k)` time for `k` edges.
///
/// The heaviest one-coloured edge closes a cycle of odd length with the forest, and no edge on that
/// cycle is lighter, or the forest would not be a maximum. Every colouring leaves some edge of an
/// odd cycle one-coloured, so none does better. The certificate is that `odd-cycle`: its vertices
/// in order, and just one for a loop. A graph without one-coloured edges needs no certificate.
struct SpanningForest {
    using Problem = BottleneckColoring;
    static constexpr std::string_view name = "spanning-forest";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
