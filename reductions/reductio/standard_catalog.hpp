#pragma once

#include <type_traits>

#include "reductio/catalog/planner.hpp"

namespace reductio {

/// Every problem, reduction and solver of the library. Immutable: copy it to add your own.
[[nodiscard]] const Catalog& standard_catalog();

namespace detail {
/// The standard catalogue, with the steps that `P` brings.
template <class P>
const Catalog& catalog_for() {
    if constexpr (requires(Catalog& catalog) { P::add_steps(catalog); }) {
        static const Catalog own = Catalog{standard_catalog()}.add<P>();
        return own;
    } else {
        return standard_catalog();
    }
}
}  // namespace detail

/// The planner of the standard catalogue, as a solver that can end a chain.
template <Problem P>
[[nodiscard]] Algorithm<P> planner() {
    return planner<P>(detail::catalog_for<P>());
}

/// Solves with the chains that the planner picks from the standard catalogue.
template <Problem P>
[[nodiscard]] Answer<P> solve(const P& instance,
                              const std::type_identity_t<Options<P>>& options = {}) {
    return solve(instance, detail::catalog_for<P>(), options);
}

}  // namespace reductio
