#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// QUBO is MAX-CUT with one more vertex (Hammer, 1965). Linear time.
///
/// A variable is 1 if it is cut off from the new vertex. As `2 x y = x + y - [x != y]`, a coupling
/// is an edge of its own weight, and what is left is linear. So a variable's edge to the new vertex
/// weighs minus its couplings and minus twice its own coefficient.
///
/// Law: affine, `energy = -cut / 2`.
struct QuboToMaxCut {
    using Source = Qubo;
    using Target = MaxCut;
    static constexpr std::string_view name = "qubo-to-max-cut";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
