#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/scheduling/scheduling.hpp"

// The `local-search` solvers of the four scheduling problems. Each moves and swaps jobs with
// incremental gains, on all threads, in memory linear in the instance for each. Each also proves
// the bound that the scenarios give when every one may choose its own assignment, and stops on
// meeting it. None promises a ratio.

namespace reductio {

/// Searches for an assignment that keeps every scenario below the best makespan so far.
template <>
struct LocalSearch<Mm2> {
    using Problem = Mm2;
    static constexpr std::string_view name = "local-search";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Mm2> run(const Mm2& instance, const Context<Mm2>& context) const;
};

/// As for `Mm2`, on any number of machines.
template <>
struct LocalSearch<Mm> {
    using Problem = Mm;
    static constexpr std::string_view name = "local-search";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Mm> run(const Mm& instance, const Context<Mm>& context) const;
};

/// Anneals several assignments, and combines the best parts of them.
template <>
struct LocalSearch<Sm2> {
    using Problem = Sm2;
    static constexpr std::string_view name = "local-search";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Sm2> run(const Sm2& instance, const Context<Sm2>& context) const;
};

/// As for `Sm2`, on any number of machines.
template <>
struct LocalSearch<Sm> {
    using Problem = Sm;
    static constexpr std::string_view name = "local-search";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Sm> run(const Sm& instance, const Context<Sm>& context) const;
};

}  // namespace reductio
