#pragma once

#include <concepts>
#include <string_view>

#include "reductio/allocation/allocation.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// An allocation on machines of one speed is, without its rules, one of the paper's problems.
/// Linear time.
///
/// | `P`                | Takes                                                  |
/// |--------------------|--------------------------------------------------------|
/// | `Sm`               | the sum, if each job has the same work wherever it is  |
/// | `Mm`               | the worst case, under the same condition               |
/// | `VectorScheduling` | the worst case with any work; a scenario is a dimension |
///
/// Law: plans and their values stay as they are. So it is affine if no rule can bind. Otherwise it
/// is a relaxation: every feasible plan is a solution of the target, whose bounds come back, and
/// those of its solutions that happen to obey the rules lift.
template <class P>
struct AllocationTo {
    using Source = Allocation;
    using Target = P;
    static constexpr std::string_view name = std::same_as<P, Sm> ? "allocation-to-sm"
                                             : std::same_as<P, Mm>
                                                 ? "allocation-to-mm"
                                                 : "allocation-to-vector-scheduling";

    Refusal refusal(const Allocation& source) const;
    Estimate estimate(const Shape& source) const;
    Estimate estimate(const Allocation& source) const;
    Reduced<Allocation, P> apply(const Allocation& source) const;
    static Allocation generate(Generator& generator);
};

using AllocationToSm = AllocationTo<Sm>;
using AllocationToMm = AllocationTo<Mm>;
using AllocationToVectorScheduling = AllocationTo<VectorScheduling>;

}  // namespace reductio
