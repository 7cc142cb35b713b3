#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// MAX-CUT is an Ising model without fields, whose couplings are the edges. Nearly linear time.
///
/// Law: monotone, `cut = (W - energy) / 2`, where `W` is the weight of all edges but loops.
struct MaxCutToIsing {
    using Source = MaxCut;
    using Target = Ising;
    static constexpr std::string_view name = "max-cut-to-ising";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
