#pragma once

#include <string>
#include <vector>

#include "reductio/catalog/catalog.hpp"
#include "reductio/run/compose.hpp"

namespace reductio {

/// What the planner runs a chain for. More may be added.
enum class Role { proof, solution, bound, guarantee };

[[nodiscard]] std::string_view to_string(Role role);

/// A chain that applies to an instance, as far as estimates tell.
struct Route {
    AnySolver chain;
    /// The estimated shape of the instance that reaches the solver.
    Shape shape;
    /// What the whole chain is expected to give on the instance.
    Forecast forecast;
    /// Empty for a route that the planner passes over, or tries only in case it fits.
    std::vector<Role> roles;
    /// It is tried briefly, and gets more time if it beats the routes with a role.
    bool rival = false;
};

/// A chain, up to the step that declines.
struct RefusedRoute {
    std::string chain;
    std::string reason;
};

/// The planner's view of one instance.
struct Plan {
    /// The presolve steps that apply. Routes start from their result.
    std::vector<std::string> presolve{};
    /// The number of independent parts. Each gets its own plan; this one is for the largest.
    std::size_t parts = 1;
    /// The shape that the routes start from.
    Shape shape{};
    /// Routes with a role come first, as they run, then rivals. Of many ways to one problem only
    /// the best are here.
    std::vector<Route> routes{};
    std::vector<RefusedRoute> refused{};
};

/// The routes through `catalog` for `instance`, and which of them `solve` would run under these
/// options. Beyond presolve, it builds the targets of steps that offer no estimate, and small
/// ones that may turn out to be a special case.
[[nodiscard]] Plan plan(const AnyInstance& instance, const Catalog& catalog,
                        const Options<AnyInstance>& options = {});

/// The solver that plans each instance afresh. It tries a chain that is exact and quick, or else
/// runs one each for the best solution, bound and guarantee, until value and bound meet. Rivals
/// that forecasts cannot rank are tried briefly, and share the time if they make progress.
[[nodiscard]] AnySolver planner(const Catalog& catalog, ProblemType problem);

template <Problem P>
[[nodiscard]] Algorithm<P> planner(const Catalog& catalog) {
    return Algorithm<P>{planner(catalog, ProblemType::of<P>())};
}

/// Solves with the planner of `catalog`.
template <Problem P>
[[nodiscard]] Answer<P> solve(const P& instance, const Catalog& catalog,
                              const std::type_identity_t<Options<P>>& options = {}) {
    return detail::restore_answer<P>(solve(detail::borrow(instance),
                                           planner(catalog, ProblemType::of<P>()),
                                           detail::erase_options(options)));
}

/// The catalogue as a Graphviz graph: problems, reductions between them, and solvers.
[[nodiscard]] std::string to_dot(const Catalog& catalog);

}  // namespace reductio
