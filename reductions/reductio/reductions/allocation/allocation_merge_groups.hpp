#pragma once

#include "reductio/allocation/allocation.hpp"
#include "reductio/core/reduction.hpp"

namespace reductio {

/// The presolve of an allocation: jobs that stay together are one job. It has their work in each
/// scenario, their sizes, the machines that all their pins allow, and all their places in the
/// groups that stay apart. Near-linear.
///
/// Law: affine, with the same value, since feasible plans correspond one to one and keep their
/// loads. It refuses a limit on moves, under which a merged job would cost several.
struct AllocationMergeGroups : Between<Allocation, Allocation, "allocation-merge-groups"> {
    Refusal refusal(const Allocation& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
    static Allocation generate(Generator& generator);
};

}  // namespace reductio
