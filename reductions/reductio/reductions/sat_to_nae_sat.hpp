#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// SAT as not-all-equal satisfiability. Linear time.
///
/// One new variable joins every clause. While it is false, a clause has unequal literals exactly
/// when one of its own is true. Negating every variable keeps literals unequal, so it may be taken
/// as false.
///
/// Law: equisatisfiable.
struct SatToNaeSat {
    using Source = Sat;
    using Target = NaeSat;
    static constexpr std::string_view name = "sat-to-nae-sat";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Sat, NaeSat> apply(const Sat& source) const;
};

}  // namespace reductio
