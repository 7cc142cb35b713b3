#pragma once

#include <optional>

#include "reductio/allocation/allocation.hpp"
#include "reductio/core/control.hpp"

namespace reductio::internal {

/// The search of `BranchAndBound<Allocation>`, at any size and within `work` steps. It improves
/// `best`, and returns whether that is then optimal or, if absent, there is no plan.
bool enumerate_plans(const Allocation& instance, std::optional<Assignment>& best, double work,
                     const Control& control);

}  // namespace reductio::internal
