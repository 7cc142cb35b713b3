#pragma once

#include "reductio/coloring/coloring.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/run/series.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Whether `k` colours suffice, as SAT with a variable for each vertex and colour. Declines a
/// formula of more than twenty million literals.
///
/// Each vertex has some colour, and no edge has one at both ends. To spare the solver all
/// renamings, colours must first appear in turn along an order that starts with a large clique and
/// goes on by degree. Any colouring can be renamed so.
///
/// Law: equisatisfiable. A vertex takes the first colour that it has.
struct ColoringToSat : Between<Within<Coloring>, Sat, "coloring-to-sat"> {
    Refusal refusal(const Source& source) const;
    Estimate estimate(const Source& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
