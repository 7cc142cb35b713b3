#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// An Ising model is MAX-CUT with one more vertex, a spin that is held at +1. Linear time.
///
/// Couplings become edges, and fields edges to the new vertex. The product of two spins is 1, less
/// 2 if their edge is cut.
///
/// Law: monotone, `energy = W - 2 cut`, where `W` is the sum of all fields and couplings.
struct IsingToMaxCut {
    using Source = Ising;
    using Target = MaxCut;
    static constexpr std::string_view name = "ising-to-max-cut";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
