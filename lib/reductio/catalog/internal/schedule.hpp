#pragma once

#include <cstddef>
#include <vector>

#include "reductio/catalog/planner.hpp"

namespace reductio::internal {

/// One run of a plan.
struct Stage {
    Role role;
    /// Places in the list of routes. The first that does not decline is run.
    std::vector<std::size_t> candidates;
    Effort effort;
    /// Of the time that is left when the stage begins.
    double share;
};

/// Which routes to run, in what order and for how long. Without a deadline this depends on the
/// forecasts alone, so that runs repeat. Among equals, the earlier route wins.
std::vector<Stage> schedule(const std::vector<Route>& routes, Sense sense, const Shape& shape,
                            const Control& control);

}  // namespace reductio::internal
