#pragma once

#include <optional>
#include <span>
#include <vector>

#include "reductio/core/solver.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/search/allowance.hpp"

/// The searches behind `Mip` and `IntegerSearch`. Each has an `advance` that improves a `Standing`
/// until its `Allowance` is over, and goes on from there when called again.
namespace reductio::internal::integer {

using Solution = IntegerProgram::Solution;
using Variable = IntegerProgram::Variable;
using Term = IntegerProgram::Term;
using Constraint = IntegerProgram::Constraint;
using Relation = IntegerProgram::Relation;

/// What is known of one program.
struct Standing {
    /// Only cheaper solutions are wanted. It is the cost of `solution`, if there is one.
    Value cost = 0;
    /// None of them costs less.
    Value bound = 0;
    std::optional<Solution> solution{};

    /// With the bounds of the variables alone.
    explicit Standing(const IntegerProgram& program);

    /// Whether no cheaper solution is left.
    [[nodiscard]] bool settled() const { return bound >= cost; }
    void settle() { bound = cost; }
    void raise(Value proven);
    /// Keeps the values if they are feasible and cheaper, and returns whether it did.
    bool offer(const IntegerProgram& program, Solution values);
    void merge(const Standing& other);

    /// Tells the listener what has changed since `before`, with `offset` added.
    void announce(const Standing& before, Value offset,
                  const Context<IntegerProgram>& context) const;
    [[nodiscard]] Outcome<IntegerProgram> outcome() &&;
};

/// The factors that turn a constraint into rows of the form `sum <= limit`.
[[nodiscard]] std::span<const Value> signs_of(Relation relation);

/// The variables, constraints and terms together.
[[nodiscard]] inline double size_of(const IntegerProgram& program) {
    const Shape shape = program.shape();
    return shape.items + shape.groups + shape.entries;
}

}  // namespace reductio::internal::integer
