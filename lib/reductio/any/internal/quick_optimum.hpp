#pragma once

#include <optional>
#include <utility>

#include "reductio/core/error.hpp"
#include "reductio/core/solver.hpp"

namespace reductio::internal {

/// A problem's `find_optimum`, by a quick run of its exact solver on up to `most_items` items.
template <class P, class Solver>
std::optional<typename P::Solution> quick_optimum(const P& instance, const Solver& solver,
                                                  double most_items) {
    if (instance.shape().items <= most_items) {
        Outcome<P> outcome = solver.run(instance, {{.effort = Effort::quick}});
        if (outcome.complete) return std::move(outcome.solution);
    }
    throw NotApplicable{"find_optimum", "the search is too long"};
}

}  // namespace reductio::internal
