#pragma once

#include <string_view>

#include "reductio/allocation/allocation.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

/// Runs the search of `Sm` or of `Mm` as if there were no rules, and then anneals its plan into
/// them, paying a fee for each rule while it is broken. Under pins, a limit on moves, speeds, a
/// tail, overtime or a sum of differing quantities it only anneals, with chains of moves among the
/// single ones. It uses all threads, in memory linear in the instance for each.
///
/// It proves the bound that the scenarios give one by one, with their pins and the limit on moves,
/// and stops on meeting it. Where a simple count shows that the rules conflict, it reports that
/// with a certificate: `total-size`, `large-job`, `pinned-jobs` or `groups` with the jobs to blame,
/// or `too-few-moves`. Otherwise it may end without a plan, since packing sizes is NP-hard.
template <>
struct LocalSearch<Allocation> {
    using Problem = Allocation;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Refusal refusal(const Shape& /*shape*/) const { return {}; }
    [[nodiscard]] Refusal refusal(const Allocation& instance) const;
    [[nodiscard]] Outcome<Allocation> run(const Allocation& instance,
                                          const Context<Allocation>& context) const;
};

}  // namespace reductio
