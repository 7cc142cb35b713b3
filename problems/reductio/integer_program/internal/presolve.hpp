#pragma once

#include <optional>
#include <vector>

#include "reductio/integer_program/internal/standing.hpp"

namespace reductio::internal::integer {

/// How the variables of a program follow from those of a smaller one.
struct Substitution {
    /// `shift + factor * x`, for one variable `x` of the smaller program. The factor may be 0.
    struct Image {
        int variable = 0;
        Value factor = 0;
        Value shift = 0;
    };

    std::vector<Image> images{};
    /// For each variable of the smaller program, its number in the larger.
    std::vector<int> kept{};
    /// What a solution costs more in the larger.
    Value offset = 0;

    [[nodiscard]] Solution lift(const Solution& values) const;
    /// A feasible solution stays feasible in `smaller`, and gets no dearer once lifted again.
    [[nodiscard]] Solution project(const Solution& values, const IntegerProgram& smaller) const;
    [[nodiscard]] Substitution then(const Substitution& next) const;
};

struct Presolved {
    /// No variable is fixed. If it is infeasible at sight, it has one empty constraint that fails.
    IntegerProgram program;
    Substitution substitution;
};

/// An equivalent of `program` with the bounds in `ranges`, which lie within its own. It tightens
/// bounds and coefficients, divides rows by their common factor, and drops the rows that always
/// hold, the variables that are fixed or that no row holds back from their cheap end, and the
/// binaries that follow from another. A few passes, each linear; nothing if the first is stopped.
[[nodiscard]] std::optional<Presolved> presolve(const IntegerProgram& program,
                                                std::vector<Variable> ranges, Allowance& allowance);

}  // namespace reductio::internal::integer
