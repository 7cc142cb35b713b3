#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio {

/// Miller, Tucker and Zemlin's program, with Desrochers and Laporte's lifting. A binary says that
/// one city follows another. Each city but the first has a rank that rises along the tour, so every
/// cycle passes the first. Quadratic in size.
///
/// Law: affine, with the length as the cost.
struct TspToIntegerProgram {
    using Source = Tsp;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "tsp-to-integer-program";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
