#pragma once

#include <algorithm>

#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/reductions/qubo/gadgets.hpp"

namespace reductio {

/// An Ising model is MAX-CUT with one more vertex, a spin that is held at +1. Linear time.
///
/// Couplings become edges, and fields edges to the new vertex. The product of two spins is 1, less
/// 2 if their edge is cut.
///
/// Law: monotone, `energy = W - 2 cut`, where `W` is the sum of all fields and couplings.
struct IsingToMaxCut : Between<Ising, MaxCut, "ising-to-max-cut"> {
    Estimate estimate(const Shape& source) const { return gadgets::apex_estimate(source); }

    Reduced<Source, Target> apply(const Source& source) const {
        const Value aligned = source.evaluate(Assignment(source.variable_count(), 1));
        const auto energy = [aligned](Value cut) {
            return aligned - (2 * std::clamp(cut, -max_total, max_total));
        };
        return gadgets::with_apex<Ising>(source.couplings(), source.fields(), 1, Monotone{energy});
    }
};

}  // namespace reductio
