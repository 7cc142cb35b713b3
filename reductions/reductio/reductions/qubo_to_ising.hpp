#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// A QUBO as an Ising model, by `x = (s + 1) / 2`, times four to stay whole. Linear time.
///
/// Law: monotone, `qubo = (ising - C) / 4`, where `C` is the energy with all spins at -1.
struct QuboToIsing {
    using Source = Qubo;
    using Target = Ising;
    static constexpr std::string_view name = "qubo-to-ising";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
