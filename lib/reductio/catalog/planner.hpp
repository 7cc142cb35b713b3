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
    /// What the whole chain gives. Its time is the solver's, and infinite unless that states one.
    Forecast forecast;
    /// Empty for a route that the planner passes over, or tries only in case it fits.
    std::vector<Role> roles;
    /// It is tried briefly, and takes over a role if it does better in it.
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
    /// Routes with a role come first, then rivals. Of many ways to one problem only the smallest
    /// are here.
    std::vector<Route> routes{};
    std::vector<RefusedRoute> refused{};
};

/// The routes through `catalog` for `instance`, and which of them `solve` would begin with under
/// these options. Beyond presolve, it builds only the targets of steps that offer no estimate.
[[nodiscard]] Plan plan(const AnyInstance& instance, const Catalog& catalog,
                        const Options<AnyInstance>& options = {});

/// The solver that plans each instance afresh. It runs a polynomial exact chain if one applies.
/// Otherwise it races the nearest chains, and gives most of the work to those that lead in value
/// and in bound.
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
