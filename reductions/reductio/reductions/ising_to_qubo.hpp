#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// An Ising model as a QUBO, by `s = 2 x - 1`. Linear time.
///
/// Law: affine, `ising = C + qubo`, where `C` is the energy with all spins at -1.
struct IsingToQubo {
    using Source = Ising;
    using Target = Qubo;
    static constexpr std::string_view name = "ising-to-qubo";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
