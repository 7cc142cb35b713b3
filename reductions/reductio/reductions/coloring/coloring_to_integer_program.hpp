#pragma once

#include "reductio/coloring/coloring.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// The assignment model, with as many colours as a greedy colouring needs: a binary for each vertex
/// and colour, and one for each colour in use. Linear in the graph times the colours.
///
/// Law: equal values. A lifted colouring may use fewer colours, and one with too many embeds as the
/// greedy one.
struct ColoringToIntegerProgram : Between<Coloring, IntegerProgram, "coloring-to-integer-program"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
