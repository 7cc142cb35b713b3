#pragma once

#include "reductio/coloring/coloring.hpp"
#include "reductio/core/reduction.hpp"

namespace reductio {

/// A presolve. Given a clique of `q` vertices, one with fewer than `q` neighbours can always be
/// coloured last, so such vertices are taken away until none is left. Nearly linear time.
///
/// Law: monotone, `colours = max(q, inner colours)`, which keeps a sure ratio. An embedded
/// colouring may need fewer.
struct ColoringShrink : Between<Coloring, Coloring, "coloring-shrink"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
