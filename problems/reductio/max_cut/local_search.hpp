#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// Simulated annealing for MAX-CUT, with temperatures taken from the weights. It promises no ratio.
template <>
struct LocalSearch<MaxCut> {
    using Problem = MaxCut;
    static constexpr std::string_view name = "local-search";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<MaxCut> run(const MaxCut& instance, const Context<MaxCut>& context) const;
};

}  // namespace reductio
