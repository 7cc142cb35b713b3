#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "reductio/core/solver.hpp"
#include "reductio/search/beats.hpp"
#include "reductio/search/cooling.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/search/rounds.hpp"

namespace reductio {

/// Takes one walk through a range of temperatures, in about `work` steps. It ends early once
/// `enough()`. Of a walk it needs only `sweep`; see `anneal`.
template <class Walk, class Enough>
void cool(Walk& walk, const Temperatures& range, double work, const Control& control,
          const Enough& enough) {
    // A temperature is held for a while, since it costs as much as a small sweep.
    const double stage = std::min(work / 100, 1e5);
    for (Cooling cooling{range, work, control}; !cooling.done();) {
        const double temperature = cooling.temperature();
        double spent = 0;
        do {
            if (enough()) return;
            spent += std::max<double>(walk.sweep(temperature), 1);
        } while (spent < stage);
        cooling.spend(spent);
    }
}

/// Simulated annealing for `P`. Each round reheats the walks and cools them over more work than
/// the last. It ends early on meeting `bound`, which must be proven, and is then returned.
///
/// `make_walk(Rng)` is called for each walk, on several threads at once, and returns an object with
///
///     double sweep(double temperature);  // some moves; returns their work, in nanoseconds or so
///     ValueOf<P> value() const;          // of `solution()`
///     Solution solution() const;         // feasible: where it is, or the best that it has been
///     void descend(const Control&);      // optional: the moves that gain, at first and when cold
template <class P, class MakeWalk>
Outcome<P> anneal(const Context<P>& context, const Temperatures& range, const RoundPlan& plan,
                  const MakeWalk& make_walk, const std::optional<ValueOf<P>>& bound = {}) {
    using Walk = std::invoke_result_t<MakeWalk, Rng>;
    std::vector<std::optional<Walk>> walks(walk_count(context));
    Outcome<P> outcome{.bound = bound};
    std::optional<ValueOf<P>> best;
    const auto meets_bound = [&](const ValueOf<P>& value) {
        return bound && !beats<P>(*bound, value);
    };
    const auto play_round = [&](const auto& advance) {
        parallel_for(walks.size(), context.threads, [&](std::size_t i) {
            if (i > 0 && context.stopped()) return;
            advance(i);
            if constexpr (requires { walks[i]->descend(context); }) walks[i]->descend(context);
        });
        for (const std::optional<Walk>& walk : walks) {
            if (!walk || (best && !beats<P>(walk->value(), *best))) continue;
            best = walk->value();
            outcome.solution = walk->solution();
        }
        context.found(*best);
    };

    if (bound) context.proved(*bound);
    play_round([&](std::size_t i) { walks[i].emplace(make_walk(Rng{context.seed, i})); });
    for (Rounds rounds{context, plan}; !meets_bound(*best) && !context.stopped();) {
        const std::optional<double> work = rounds.next();
        if (!work) break;
        play_round([&](std::size_t i) {
            cool(*walks[i], range, *work, context, [&] { return meets_bound(walks[i]->value()); });
        });
    }
    return outcome;
}

}  // namespace reductio
