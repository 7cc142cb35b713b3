#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 9: SM2 with at most three jobs a scenario is MAX-CUT. Linear time.
///
/// Jobs become vertices and machines sides. A scenario's makespan is its total less its lighter
/// load, so the edges among its jobs are weighted to make every cut worth twice that load. For
/// three jobs, let `b(j)` be the lighter load when `j` is alone. A cut then takes just the two
/// edges at `j`, and `w(j, k) = b(j) + b(k) - b(l)` solves the three equations. It is never
/// negative. Smaller scenarios are the case in which the missing jobs take no time.
///
/// Law: affine, `SM2 = L - cut / 2`, where `L` is the weighted total of all scenarios. No makespan
/// is below half its scenario's total, so `L <= 2 * OPT` and kappa is 2.
struct Sm2ToMaxCut {
    using Source = Sm2;
    using Target = MaxCut;
    static constexpr std::string_view name = "sm2-to-max-cut";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Sm2, MaxCut> apply(const Sm2& source) const;
};

}  // namespace reductio
