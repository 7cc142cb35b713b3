#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/matching/perfect_matching.hpp"

namespace reductio {

/// Edmonds' blossom algorithm, as implemented by LEMON: exact in O(n m log n) time, and close to
/// linear on planar graphs. A run that is stopped has no solution and proves nothing.
struct BlossomMatching {
    using Problem = PerfectMatching;
    static constexpr std::string_view name = "blossom-matching";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<PerfectMatching> run(const PerfectMatching& graph,
                                               const Context<PerfectMatching>& context) const;
};

}  // namespace reductio
