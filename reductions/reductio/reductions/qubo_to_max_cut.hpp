#pragma once

#include <vector>

#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/reductions/qubo/gadgets.hpp"

namespace reductio {

/// QUBO is MAX-CUT with one more vertex (Hammer, 1965). Linear time.
///
/// A variable is 1 if it is cut off from the new vertex. As `2 x y = x + y - [x != y]`, a coupling
/// is an edge of its own weight, and what is left is linear. So a variable's edge to the new vertex
/// weighs minus its couplings and minus twice its own coefficient.
///
/// Law: affine, `energy = -cut / 2`.
struct QuboToMaxCut : Between<Qubo, MaxCut, "qubo-to-max-cut"> {
    Estimate estimate(const Shape& source) const { return gadgets::apex_estimate(source); }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<Value> spokes = source.linear();
        for (Value& spoke : spokes) spoke *= -2;
        for (const auto& [u, v, weight] : source.couplings()) {
            spokes[u] -= weight;
            spokes[v] -= weight;
        }
        return gadgets::with_apex<Qubo>(source.couplings(), spokes, 0, Affine{.scale = 2});
    }
};

}  // namespace reductio
