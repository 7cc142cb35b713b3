#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "reductio/max_cut/internal/exact/cycle_point.hpp"

namespace reductio::internal::exact {

/// Solves the linear program of `point` by the dual simplex method, and writes the
/// optimal shares and multipliers into it. Then calls `go_on`, which may change its ranges and
/// cycles, and solves again from the same basis for as long as that returns true.
///
/// Returns early if it is stopped or fails.
void pivot_cycles(const std::vector<std::int64_t>& weights, CyclePoint& point,
                  const std::function<bool()>& stopped, const std::function<bool()>& go_on);

}  // namespace reductio::internal::exact
