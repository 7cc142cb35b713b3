#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/sat/max_sat.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// SAT is MaxSAT with hard clauses only. Linear time.
///
/// Law: equisatisfiable, with the same solutions.
struct SatToMaxSat {
    using Source = Sat;
    using Target = MaxSat;
    static constexpr std::string_view name = "sat-to-max-sat";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
