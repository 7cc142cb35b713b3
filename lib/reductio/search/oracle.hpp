#pragma once

#include <optional>
#include <string>
#include <utility>

#include "reductio/core/error.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// A problem's `find_optimum` from one of its exact solvers, which gets little effort.
template <class S>
std::optional<typename S::Problem::Solution> quick_optimum(const S& solver,
                                                           const typename S::Problem& instance) {
    auto outcome = solver.run(instance, {{.effort = Effort::quick}});
    if (!outcome.complete) throw NotApplicable{std::string{S::name}, "the proof takes too long"};
    return std::move(outcome.solution);
}

/// What an exact search prunes by at first: the start or, without one, what the local search finds.
template <class P>
Outcome<P> first_incumbent(const P& instance, const Context<P>& context) {
    if (context.start) return {.solution = context.start};
    Context<P> first{context.share(0.3), std::nullopt, context.listener};
    first.effort = context.effort == Effort::unlimited ? Effort::standard : Effort::quick;
    return LocalSearch<P>{}.run(instance, first);
}

}  // namespace reductio
