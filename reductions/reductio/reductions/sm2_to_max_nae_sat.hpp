#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 8: SM2 with at most `r` jobs a scenario is MAX-NAE-SAT with `r` literals a clause.
/// Time and space are `r 2^(r - 1)` a scenario, so it refuses wide ones.
///
/// Jobs become variables and machines truth values. Each of the `2^(r - 1)` splits of a scenario
/// gets the one clause that this split alone violates. It weighs `M - lighter`, where `lighter` is
/// the split's lighter load and `M` the largest such load. The satisfied clauses then weigh a
/// constant plus the lighter load, and the makespan is the total less that load. Scenarios are
/// padded to `r = max(3, widest)` with shared jobs that take no time, since the ratios of
/// MAX-NAE-SAT solvers depend on the shortest clause. Clauses of weight 0 are left out.
///
/// Law: affine, `SM2 = C - satisfied`. A scenario of total `P` adds `P - M` and its clauses'
/// weights to `C`. The mean lighter load is at least `M / 2` (Lemma 1) and `M <= P / 2`, so that is
/// at most `kappa P / 2` for `kappa = 2^(r - 2) + 1`. So a ratio `1 - g` gives `1 + 2^(r - 2) g`.
struct Sm2ToMaxNaeSat : Between<Sm2, MaxNaeSat, "sm2-to-max-nae-sat"> {
    Refusal refusal(const Shape& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Sm2& source) const;
    static Sm2 generate(Generator& generator);
};

}  // namespace reductio
