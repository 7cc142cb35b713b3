#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/flows/flows.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// The roof dual of any QUBO, as a cut (Hammer, Hansen and Simeone, 1984). Linear time. It is
/// strong where the linear terms outweigh the couplings, as in images.
///
/// Each variable gets a twin that stands for its negation, and nothing ties the two. Every term is
/// written twice, once with each of the two for each factor, and a coupling pairs them so that it
/// becomes an arc as in `QuboToMinCut`.
///
/// Law: a relaxation, `energy >= offset + cut / 2`. A lift reads the variables and not their twins.
struct QuboRelaxToMinCut : Between<Qubo, MinCut, "qubo-relax-to-min-cut"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
