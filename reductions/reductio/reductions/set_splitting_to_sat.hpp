#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Set splitting as SAT. Linear time.
///
/// Elements become variables. Each set gives two clauses: some element is true, and some is false.
///
/// Law: equisatisfiable, with the same solutions.
struct SetSplittingToSat {
    using Source = SetSplitting;
    using Target = Sat;
    static constexpr std::string_view name = "set-splitting-to-sat";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<SetSplitting, Sat> apply(const SetSplitting& source) const;
};

}  // namespace reductio
