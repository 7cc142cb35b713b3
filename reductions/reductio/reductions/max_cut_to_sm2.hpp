#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 6: MAX-CUT is SM2 with unit times and two jobs a scenario. Linear time.
///
/// Vertices become jobs, and each edge a scenario of its weight, with makespan 1 if it is cut and 2
/// if not. Loops and edges of weight 0 never count, and are left out. A negative edge becomes two
/// scenarios that meet in a new job: at best they cost 2 if its ends agree, and 3 if they do not.
///
/// Law: affine, `cut = 2 W - SM2`, where `W` adds up the absolute weights. Some cut takes half of
/// `W`, so kappa is 4, and a ratio `1 + a` for SM2 gives `1 - 3 a`. With a negative edge there is
/// no ratio, and a schedule that misplaces a new job lifts to a better cut than the law says.
struct MaxCutToSm2 {
    using Source = MaxCut;
    using Target = Sm2;
    static constexpr std::string_view name = "max-cut-to-sm2";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const MaxCut& source) const;
    [[nodiscard]] Reduced<MaxCut, Sm2> apply(const MaxCut& source) const;
};

}  // namespace reductio
