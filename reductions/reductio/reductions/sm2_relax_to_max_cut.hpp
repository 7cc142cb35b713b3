#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// A MAX-CUT instance that bounds SM2 from below, for scenarios of any size.
///
/// Jobs become vertices and machines sides. Each scenario gives weights to the pairs of its jobs
/// and a constant `c`, such that `makespan + cut >= c` on every split. It does so in one of three
/// ways, where `P` is its total and `h` its own optimum, from subset sum:
///
/// - A small scenario, of up to 16 jobs as time allows, takes any weights of either sign. Its `c`
///   is the least value over all its splits.
/// - A larger one takes a share `s` of the clique with weights `p(i) * p(j) / h`, whose cut is at
///   least the lighter load. Its `c` is `s * P + (1 - s) * h`.
/// - One that is too large, or for which the graph has no room, takes no weights, and `c = h`.
///
/// The weights and shares are tuned in floating point for the bound that `GoemansWilliamson` will
/// prove. They are then scaled and rounded, and every `c` is found in integers, so the law does not
/// depend on how the tuning went. Tuning takes about a second on everyday input and grows linearly
/// beyond it; under a deadline it takes about half of the time that is left. The graph is kept
/// small enough to factor, if need be by leaving out rare jobs, which `lift` spreads evenly.
///
/// Law: a relaxation. `SM2 >= (C - cut) / scale` for the weighted sum `C` of the constants, and SM2
/// is never below the weighted sum of all `h`.
struct Sm2RelaxToMaxCut : Between<Sm2, MaxCut, "sm2-relax-to-max-cut"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Sm2& source, const Control& control) const;
};

}  // namespace reductio
