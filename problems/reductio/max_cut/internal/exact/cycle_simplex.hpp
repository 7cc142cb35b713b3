#pragma once

// Also compiled as C++17.

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "reductio/max_cut/internal/exact/cycle_point.hpp"

namespace reductio::internal::exact {

/// The linear program of a `CyclePoint`, by the dual simplex method of LEMON's LP solver. It keeps
/// its basis from one call to the next, and must live and die on one thread.
class CycleSimplex {
public:
    /// Nothing in a build without GLPK.
    static std::unique_ptr<CycleSimplex> make();

    CycleSimplex() = default;
    CycleSimplex(const CycleSimplex&) = delete;
    CycleSimplex& operator=(const CycleSimplex&) = delete;
    virtual ~CycleSimplex() = default;

    /// Gives `point` optimal shares and multipliers for its ranges and cycles. Returns false, and
    /// leaves it alone, if it is stopped or fails.
    virtual bool solve(const std::vector<std::int64_t>& weights, CyclePoint& point,
                       const std::function<bool()>& stopped) = 0;
};

}  // namespace reductio::internal::exact
