#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// An exact search in integers alone, so its proofs hold for coefficients of any size. It
/// propagates the variables' bounds through the constraints and learns a clause of bounds from
/// each conflict (lazy clause generation). Trials under a low cap on the cost raise its bound
/// along the way. One thread, and exponential at worst. Without a time limit or a request to be
/// exact, it gives up after about a second's work.
struct IntegerSearch {
    using Problem = IntegerProgram;
    static constexpr std::string_view name = "integer-search";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& program,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
