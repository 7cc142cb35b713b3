#pragma once

#include <functional>
#include <optional>

#include "reductio/core/solver.hpp"
#include "reductio/kernels/loads/work_view.hpp"

namespace reductio::internal {

/// The local search for the sum of makespans. It ends early on meeting `bound`, and announces each
/// better value to `found`.
[[nodiscard]] Assignment search_sums(const WorkView& scenarios, int machines, Value bound,
                                     const Control& control, const std::optional<Assignment>& start,
                                     const std::function<void(Value)>& found);

/// What it does at standard effort, in steps of about a nanosecond.
[[nodiscard]] double search_sums_work(const Shape& shape);

}  // namespace reductio::internal
