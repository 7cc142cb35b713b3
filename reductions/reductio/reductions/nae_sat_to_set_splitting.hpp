#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Not-all-equal satisfiability as set splitting. Linear time.
///
/// Literals become elements and truth values colours: of `n` variables, `v` is element `v` and its
/// negation element `n + v`. Those two form a set, which makes them opposite, and each clause is
/// the set of its literals.
///
/// Law: equisatisfiable.
struct NaeSatToSetSplitting {
    using Source = NaeSat;
    using Target = SetSplitting;
    static constexpr std::string_view name = "nae-sat-to-set-splitting";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<NaeSat, SetSplitting> apply(const NaeSat& source) const;
};

}  // namespace reductio
