#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// MAX-CUT as MAX-NAE-SAT with two literals a clause. Linear time.
///
/// Vertices become variables. An edge is cut exactly when the clause `{u, v}` is satisfied. A
/// negative edge costs its weight unless `{u, -v}` is satisfied. Loops are left out.
///
/// Law: affine, `cut = satisfied - N`, where `N` adds up the negative edges' absolute weights.
/// There is a ratio only if `N` is 0.
struct MaxCutToMaxNaeSat {
    using Source = MaxCut;
    using Target = MaxNaeSat;
    static constexpr std::string_view name = "max-cut-to-max-nae-sat";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const MaxCut& source) const;
    [[nodiscard]] Reduced<MaxCut, MaxNaeSat> apply(const MaxCut& source) const;
};

}  // namespace reductio
