#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/flows/flows.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// A submodular QUBO is a cut (Picard and Ratliff, 1975). It takes any QUBO in which no coupling is
/// positive once some variables are negated, such as one on a forest. Nearly linear time.
///
/// A variable is a vertex, and its value a side. With `q < 0`, `q x y = q y + |q| (1 - x) y`, and
/// the last term is an arc from `x` to `y`. A linear term is an arc from the source, or a constant
/// and an arc to the sink.
///
/// Law: affine, `energy = offset + cut`.
struct QuboToMinCut : Between<Qubo, MinCut, "qubo-to-min-cut"> {
    Refusal refusal(const Source& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
    static Source generate(Generator& generator);
};

}  // namespace reductio
