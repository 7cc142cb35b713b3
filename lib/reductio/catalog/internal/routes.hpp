#pragma once

#include <memory>
#include <set>
#include <string>
#include <vector>

#include "reductio/catalog/planner.hpp"

namespace reductio::internal {

/// The chains from one instance to a solver, and those that a step declines.
struct Routes {
    std::vector<Route> open;
    std::vector<RefusedRoute> refused;
    /// The names of the open routes with a step that may still decline a target it has not seen.
    std::set<std::string> gambles;
};

/// A catalogue as a graph, with problems for vertices and reductions for edges. Immutable.
class Network {
public:
    explicit Network(const Catalog& catalog);

    /// Every chain of up to `longest` reductions that returns to no problem it has left, without
    /// presolve steps. The order is: smallest final instance, fewest steps, name.
    [[nodiscard]] Routes routes(const AnyInstance& instance, const Control& control,
                                int longest) const;

    /// The reductions from a problem to itself, by name.
    [[nodiscard]] std::vector<AnyReduction> loops(ProblemType problem) const;

private:
    struct Graph;
    class Search;

    std::shared_ptr<const Graph> graph_;
};

}  // namespace reductio::internal
