#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// Takes the best single flip that is not forbidden as recent, and starts again near the best
/// solution when that stops paying. A flip takes time linear in the variables, so it is for dense
/// QUBOs, where it needs less time to a good solution than annealing does. It proves no bound.
struct TabuSearch {
    using Problem = Qubo;
    static constexpr std::string_view name = "tabu-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Outcome<Qubo> run(const Qubo& instance, const Context<Qubo>& context) const;
};

}  // namespace reductio
