#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// MAX-CUT as a QUBO on its vertices. Nearly linear time.
///
/// An edge is cut if `x + y - 2 x y` is 1, and otherwise that is 0.
///
/// Law: affine, `cut = -energy`.
struct MaxCutToQubo {
    using Source = MaxCut;
    using Target = Qubo;
    static constexpr std::string_view name = "max-cut-to-qubo";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
