#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Not-all-equal satisfiability as SAT. Linear time.
///
/// Each clause stays, to ask for a true literal, and the clause of its negations asks for a false
/// one.
///
/// Law: equisatisfiable, with the same solutions.
struct NaeSatToSat {
    using Source = NaeSat;
    using Target = Sat;
    static constexpr std::string_view name = "nae-sat-to-sat";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<NaeSat, Sat> apply(const NaeSat& source) const;
};

}  // namespace reductio
