#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "reductio/sat/sat.hpp"

namespace reductio::internal {

inline bool some_true(std::span<const int> clause, const Assignment& truth) {
    return std::ranges::any_of(clause, [&](int literal) { return holds(literal, truth); });
}

/// Whether a clause has both a true and a false literal.
inline bool not_all_equal(std::span<const int> clause, const Assignment& truth) {
    return std::ranges::any_of(
        clause, [&](int literal) { return holds(literal, truth) != holds(clause[0], truth); });
}

/// Whether an ascending clause holds a literal beside its negation, and so is always satisfied.
inline bool is_tautology(std::span<const int> clause) {
    return std::ranges::any_of(clause, [&](int literal) {
        return literal < 0 && std::ranges::binary_search(clause, -literal);
    });
}

/// Fills empty `weights` with ones, and returns their total. Throws unless each clause has one,
/// none is negative and the total is within `max_total`.
Value check_weights(std::vector<Value>& weights, std::size_t clauses);

/// Draws the clauses of one formula. One clause below `shortest` decides an instance by itself, so
/// those, and tautologies, are kept to the formulas that are drawn as `odd`.
class ClauseSource {
public:
    ClauseSource(Generator& generator, int most_variables, int shortest, int widest);

    std::vector<int> operator()() const;
    /// Adds up to `most` clauses to `clauses`, and returns their weights.
    std::vector<Value> weighted(int most, Rows& clauses) const;

    [[nodiscard]] std::size_t variables() const { return variables_; }
    [[nodiscard]] Formula formula(Rows clauses) const { return {variables(), std::move(clauses)}; }

private:
    Generator* generator_;
    bool odd_;
    int shortest_;
    int widest_;
    int variables_;
};

/// For the verifier: an instance with at most `widest` literals a clause.
MaxNaeSat generate_max_nae_sat(Generator& generator, int widest);

}  // namespace reductio::internal
