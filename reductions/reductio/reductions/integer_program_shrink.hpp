#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// Presolve, in up to twenty linear passes.
///
/// Constraints narrow the bounds of their variables, are divided by their common factor, have
/// coefficients cut to the most by which they can fail, and go once they always hold. None of that
/// changes the solutions. A variable that no constraint holds back moves to its cheap end, and a
/// binary that only a clause of two holds back follows the other. Both turn any solution into one
/// that is no dearer. Fixed variables, and binaries that follow another, leave the program.
///
/// Law: affine, `source = K + target`, where `K` is the cost of what has left. An embedded solution
/// may be cheaper.
struct IntegerProgramShrink {
    using Source = IntegerProgram;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "integer-program-shrink";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

/// Merges conflicts between binaries into cliques, which have a far tighter relaxation.
///
/// Two literals conflict if one constraint rules out that both are true. A constraint that says
/// just "at most one of these" grows by literals that conflict with all of its own, and then
/// replaces the constraints of that kind within it. Greedy, and within a constant times the size of
/// the program. `Mip` does this by itself; the step is for other solvers.
///
/// Law: the solutions and their costs stay the same.
struct IntegerProgramMergeCliques {
    using Source = IntegerProgram;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "integer-program-merge-cliques";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source, const Control& control) const;
    [[nodiscard]] static Source generate(Generator& generator);
};

}  // namespace reductio
