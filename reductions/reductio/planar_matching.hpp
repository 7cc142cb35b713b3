#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// The chain `MaxCutToMatching{} | BlossomMatching{}` under one name: exact in polynomial time on
/// planar graphs, with weights of any sign. Declines other graphs. A matching is of no use until
/// it is complete, so a stopped run returns the start or a greedy cut, and the sum of the positive
/// weights as its bound.
struct PlanarMatching {
    using Problem = MaxCut;
    static constexpr std::string_view name = "planar-matching";

    [[nodiscard]] Refusal refusal(const MaxCut& graph) const;
    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<MaxCut> run(const MaxCut& graph, const Context<MaxCut>& context) const;
};

}  // namespace reductio
