#pragma once

#include <optional>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/scheduling/scenarios.hpp"

namespace reductio::internal {

/// Jobs that no objective can tell apart.
struct JobType {
    Value time;
    std::vector<int> scenarios;
    std::vector<int> jobs;
};

/// The types of the jobs that take time in some scenario, from the heaviest load to the lightest.
/// There must be at most 64 scenarios.
std::vector<JobType> job_types_of(const Scenarios& scenarios);

/// For each type, a number of jobs by which no two machines need differ: one optimal schedule keeps
/// all these radii at once, for the sum and for the maximum, on any number of machines. Nothing if
/// that takes more than `work` steps of about a nanosecond, or if stopped.
///
/// Let `A` map counts of types to loads of scenarios. The radius is the type's largest entry in the
/// Graver basis of the lattice of all `(g, A g)`. Take the optimum with the least sum of squared
/// counts, and let `d` be the counts of one machine less those of another. Then `(d, A d)` is a sum
/// of basis elements that agree with it in every sign. If `d` exceeded a radius, two of them would
/// hold that type. Moving one of the two across leaves all counts and loads of both machines
/// between their old values, and lowers the sum of squares.
std::optional<std::vector<Value>> proven_radii(const std::vector<JobType>& types,
                                               std::size_t scenarios, double work,
                                               const Control& control);

}  // namespace reductio::internal
