#pragma once

#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/kernels/loads/work_view.hpp"

namespace reductio::internal {

/// `scenario_bounds` for machines of different paces: each scenario's own optimum where a short
/// search finds it, and otherwise the least makespan at which its longest jobs have room.
[[nodiscard]] std::vector<Value> paced_bounds(const WorkView& scenarios, const Control& control);

}  // namespace reductio::internal
