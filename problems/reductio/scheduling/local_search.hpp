#pragma once

#include <concepts>
#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {
namespace detail::scheduling {
template <class P>
concept Family = std::derived_from<P, OnMachines<P, P::objective>>;
}  // namespace detail::scheduling

/// The `local-search` of the four scheduling problems. It moves and swaps jobs with incremental
/// gains, on all threads, in memory linear in the instance for each. For the largest makespan it
/// searches for an assignment that keeps every scenario below the best so far. For the sum it
/// anneals several assignments, and combines the best parts of them.
///
/// It also proves the bound that the scenarios give when every one may choose its own assignment,
/// and stops on meeting it. It promises no ratio.
template <detail::scheduling::Family P>
struct LocalSearch<P> {
    using Problem = P;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Outcome<P> run(const P& instance, const Context<P>& context) const;
};

}  // namespace reductio
