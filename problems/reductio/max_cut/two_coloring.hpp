#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio {

/// Exact on graphs with a cut that takes every positive edge and no negative one, such as bipartite
/// graphs with positive weights. Parallel edges count as their sum. Declines every other graph.
/// Nearly linear time.
struct TwoColoring {
    using Problem = MaxCut;
    static constexpr std::string_view name = "two-coloring";

    [[nodiscard]] Refusal refusal(const MaxCut& graph) const;
    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<MaxCut> run(const MaxCut& graph, const Context<MaxCut>& context) const;
    [[nodiscard]] static MaxCut generate(Generator& generator);
};

}  // namespace reductio
