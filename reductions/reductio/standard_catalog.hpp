#pragma once

#include <type_traits>

#include "reductio/catalog/planner.hpp"

namespace reductio {

/// Every problem, reduction and solver of the library. Immutable: copy it to add your own.
[[nodiscard]] const Catalog& standard_catalog();

/// The planner of the standard catalogue, as a solver that can end a chain.
template <Problem P>
[[nodiscard]] Algorithm<P> planner() {
    return planner<P>(standard_catalog());
}

/// Solves with the chains that the planner picks from the standard catalogue.
template <Problem P>
[[nodiscard]] Answer<P> solve(const P& instance,
                              const std::type_identity_t<Options<P>>& options = {}) {
    return solve(instance, standard_catalog(), options);
}

}  // namespace reductio
