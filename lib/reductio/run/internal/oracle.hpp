#pragma once

#include <optional>
#include <string>
#include <utility>

#include "reductio/core/error.hpp"
#include "reductio/core/solver.hpp"

namespace reductio::internal {

/// A problem's `find_optimum` from one of its exact solvers, which gets little effort.
template <class S>
std::optional<typename S::Problem::Solution> quick_optimum(const S& solver,
                                                           const typename S::Problem& instance) {
    auto outcome = solver.run(instance, {{.effort = Effort::quick}});
    if (!outcome.complete) throw NotApplicable{std::string{S::name}, "the proof takes too long"};
    return std::move(outcome.solution);
}

}  // namespace reductio::internal
