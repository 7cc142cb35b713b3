#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Biere's conflict-driven solver CaDiCaL, on one thread. Exact, and exponential at worst. Without
/// a time limit or a request to be exact, it gives up after a few seconds' worth of conflicts.
struct Cadical {
    using Problem = Sat;
    static constexpr std::string_view name = "cadical";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<Sat> run(const Sat& instance, const Context<Sat>& context) const;
};

}  // namespace reductio
