#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "reductio/kernels/clauses/focused_walk.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio::internal {

/// The clauses of a MAX-NAE-SAT instance whose worth depends on the assignment. Each has a positive
/// weight and two or more literals, all of different variables.
struct OpenClauses {
    explicit OpenClauses(const MaxNaeSat& instance);

    /// The clauses in which the literal of `variable` is true when it has `value`.
    [[nodiscard]] std::span<const int> made_true(int variable, int value) const {
        return by_literal[literal_index(variable, value)];
    }

    int variables;
    Rows clauses;
    std::vector<Value> weights;
    Rows by_literal;
    /// The length of the shortest clause, or 0 if there is none.
    std::size_t shortest = 0;
    /// The weight of the tautologies, and that plus the open clauses: bounds on every value.
    Value certain = 0;
    Value possible = 0;
};

/// How overconstrained a formula of this shape is: the clauses that a random assignment violates,
/// for each variable. Random formulas stop being satisfiable at 0.5 to 0.7.
double violations_per_variable(const Shape& shape);

/// An assignment with the gain of each flip. A flip takes time linear in the variable's
/// occurrences, plus the length of each clause that it satisfies or violates.
class FlipGains {
public:
    /// `open` must outlive this object.
    FlipGains(const OpenClauses& open, Assignment truth);

    void flip(int variable);
    /// Flips until no flip gains, for 100 passes over the variables, or until it is stopped.
    void descend(const Control& control);

    [[nodiscard]] Value gain(int variable) const { return gains_[variable]; }
    /// A flip is about this much work.
    [[nodiscard]] std::size_t degree(int variable) const {
        return open_->made_true(variable, 0).size() + open_->made_true(variable, 1).size();
    }
    [[nodiscard]] Value value() const { return value_; }
    [[nodiscard]] const Assignment& truth() const { return truth_; }

private:
    /// A clause's false (0) and true (1) literals. The XOR of their variables names a lone one.
    struct Sides {
        std::array<int, 2> count{};
        std::array<int, 2> variables{};
    };

    void add_to_all(int clause, Value gain);

    const OpenClauses* open_;
    Assignment truth_;
    std::vector<Sides> sides_;
    std::vector<Value> gains_;
    Value value_;
};

}  // namespace reductio::internal
