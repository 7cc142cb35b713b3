#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// Branch and bound on the linear relaxation, by GLPK behind LEMON's MIP interface. One thread,
/// and exponential at worst. Without a time limit or a request to be exact, it gives up after a few
/// seconds' work. It refuses everything if the library was built without GLPK.
///
/// GLPK works in floating point, so its word is taken as proof only where its tolerances are far
/// below one unit. It refuses a program beyond the limits below; `IntegerSearch` has none. Every
/// solution is checked in integers. If one fails, or GLPK reports trouble, `IntegerSearch` takes
/// over from the best solution so far.
struct Mip {
    using Problem = IntegerProgram;
    static constexpr std::string_view name = "mip";

    /// The largest absolute coefficient or cost.
    static constexpr Value max_coefficient = 10'000;
    /// The most that the absolute terms of a constraint or of the objective can add up to, with
    /// each variable at the larger of its absolute bounds and 1.
    static constexpr Value max_sum = 1'000'000;

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Refusal refusal(const Problem& program) const;
    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& program,
                                       const Context<Problem>& context) const;
    [[nodiscard]] static Problem generate(Generator& generator);
};

}  // namespace reductio
