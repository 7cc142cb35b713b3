#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "reductio/integer_program/integer_program.hpp"

/// Integer programs over literals, on the way to clauses or penalties. Literals are as in DIMACS.
namespace reductio::internal {

/// The fewest place values whose subsets add up to just the numbers from 0 to `most`: powers of
/// two, and the rest.
std::vector<Value> place_values(Value most);

/// Appends the bits of a number from 0 to `most` under those place values.
void append_bits(Value number, Value most, Assignment& bits);

/// The true literals weigh at most `limit`, or just that if `exact`. Weights are positive, and the
/// literals are of different variables.
struct WeightLimit {
    struct Term {
        int literal = 0;
        Value weight = 1;
    };

    std::vector<Term> terms;
    Value limit = 0;
    bool exact = false;

    /// The clause that one of `literals` is true. It may hold no literal beside its negation.
    static WeightLimit of_clause(std::span<const int> literals);

    [[nodiscard]] Value total() const;
    /// Of a simplified limit: whether just one literal must be false, and whether all weigh 1.
    [[nodiscard]] bool is_clause() const { return limit + 1 == total() && is_count(); }
    [[nodiscard]] bool is_count() const { return std::cmp_equal(total(), terms.size()); }
};

/// A program in which each variable is its lower bound plus the place values of some bits.
class BinaryProgram {
public:
    using Visit = std::function<void(const WeightLimit&)>;

    explicit BinaryProgram(IntegerProgram program);

    [[nodiscard]] std::size_t bit_count() const { return first_.back(); }
    /// The cost is `least_cost()` plus the weight of the true ones of `costs()`.
    [[nodiscard]] Value least_cost() const { return -cost_.limit; }
    [[nodiscard]] const std::vector<WeightLimit::Term>& costs() const { return cost_.terms; }

    /// Visits limits that together say what the constraints do.
    /// Equations are kept if `exact`, and are two limits otherwise. Each is simplified: it can be
    /// broken, a literal that cannot be true stands alone, the weights have no common divisor, and
    /// clauses and at-most-ones have weights of 1. One that cannot hold has no terms.
    void for_each_limit(bool exact, const Visit& visit) const;

    /// A variable as its bits with their place values, after its lower bound under the literal 0.
    [[nodiscard]] std::vector<WeightLimit::Term> expansion(int variable) const;

    /// Further bits are ignored.
    [[nodiscard]] IntegerProgram::Solution values_of(const Assignment& bits) const;
    [[nodiscard]] Assignment bits_of(const IntegerProgram::Solution& values) const;

    /// The most bits of a variable in a program of this shape.
    static double most_bits(const Shape& program);

private:
    /// `sign * sum <= sign * limit`.
    [[nodiscard]] WeightLimit limit_of(std::span<const IntegerProgram::Term> terms, Value limit,
                                       int sign) const;

    IntegerProgram program_;
    /// Where each variable's bits begin, and their end.
    std::vector<int> first_;
    std::vector<Value> places_;
    WeightLimit cost_;
};

}  // namespace reductio::internal
