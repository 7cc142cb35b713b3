#pragma once

#include <cstddef>
#include <memory>
#include <string>

#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

/// Clauses over Boolean variables. Literals are written as in DIMACS: `v + 1` for variable `v`, and
/// `-(v + 1)` for its negation. Immutable; copies share the clauses.
class Formula {
public:
    /// A literal named twice in a clause counts once. A clause may be empty, and may hold a literal
    /// beside its negation. Throws `InvalidInstance` for a literal that names no variable.
    Formula(std::size_t variable_count, Rows clauses);

    [[nodiscard]] std::size_t variable_count() const noexcept { return variable_count_; }
    /// The literals of each clause, ascending.
    [[nodiscard]] const Rows& clauses() const noexcept { return *clauses_; }

    [[nodiscard]] Shape shape() const;
    [[nodiscard]] std::string to_cpp() const;

    friend bool operator==(const Formula& a, const Formula& b) {
        return a.variable_count_ == b.variable_count_ && a.clauses() == b.clauses();
    }

private:
    std::size_t variable_count_;
    std::shared_ptr<const Rows> clauses_;
};

/// The variable of a literal, counted from 0.
[[nodiscard]] constexpr int variable_of(int literal) {
    return (literal < 0 ? -literal : literal) - 1;
}

/// Whether a literal is true when each variable is 0 or 1 as in `truth`.
[[nodiscard]] inline bool holds(int literal, const Assignment& truth) {
    return (truth[variable_of(literal)] != 0) == (literal > 0);
}

}  // namespace reductio
