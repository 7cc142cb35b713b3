#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// A QUBO as soft clauses of one or two literals. Linear time.
///
/// A positive coupling is paid if both variables are true. A negative one is `x y = x - x (1 - y)`:
/// a linear term, and a positive price for `x` without `y`. A negative linear term is gained in
/// advance and paid back if its variable is false.
///
/// Law: affine, `energy = C + falsified`, where `C` is what was gained in advance.
struct QuboToMaxSat {
    using Source = Qubo;
    using Target = MaxSat;
    static constexpr std::string_view name = "qubo-to-max-sat";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
