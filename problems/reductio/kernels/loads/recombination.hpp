#pragma once

#include "reductio/kernels/loads/work_view.hpp"

namespace reductio::internal {

/// `other` with its machines renamed, greedily, to agree with `model` on many jobs.
[[nodiscard]] Assignment aligned(const Assignment& model, Assignment other, int machines);

/// Partition crossover for the sum of makespans. The jobs on which two assignments differ fall into
/// groups that share no scenario, so each group can follow whichever does better on it. Changes
/// `base` to the best of these mixtures and returns what its value fell by. A makespan counts as
/// `floor` at least. Near-linear.
Value adopt_better_parts(const WorkView& scenarios, int machines, Assignment& base,
                         const Assignment& other, Value floor = 0);

}  // namespace reductio::internal
