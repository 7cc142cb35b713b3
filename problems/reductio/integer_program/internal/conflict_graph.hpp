#pragma once

#include <span>
#include <vector>

#include "reductio/core/rows.hpp"
#include "reductio/integer_program/internal/standing.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal::integer {

/// The pairs of literals that one row rules out, kept as cliques. For a variable `i` from 0 to 1,
/// literal `2 * i` is true at 1, and literal `2 * i + 1` at 0.
class ConflictGraph {
public:
    /// Linear in the program, and so not complete.
    ConflictGraph(const IntegerProgram& program, Allowance& allowance);

    /// A fair allowance for `merged`.
    [[nodiscard]] static double merging_work(const Shape& shape) {
        return 1e6 + 400 * shape.entries;
    }

    /// The program, with each row that says just "at most one of these" grown to a maximal clique,
    /// and without the rows that this makes needless. It has the same solutions.
    [[nodiscard]] IntegerProgram merged(Allowance& allowance);
    /// Cliques, as constraints, whose literals add up to more than 1 at `point`. Greedy.
    [[nodiscard]] std::vector<Constraint> violated(std::span<const double> point, Rng& rng,
                                                   Allowance& allowance);

private:
    void add_cliques(const Constraint& constraint, Value sign, int row);
    /// Adds literals to `clique` until none fits, each time the one of greatest `worth`.
    template <class Worth>
    void grow(std::vector<int>& clique, const Worth& worth, Allowance& allowance);
    void keep_neighbours(int literal, bool first, Allowance& allowance);
    void drop_subsets(std::span<const int> clique, std::vector<bool>& needless);

    IntegerProgram program_;
    Rows cliques_;
    /// For each clique, the constraint that says no more than it, or -1.
    std::vector<int> rows_;
    Rows holders_;

    std::vector<int> candidates_;
    std::vector<unsigned> stamps_;
    unsigned stamp_ = 0;
    /// For each candidate, the rows still in use that it shares with the growing clique.
    std::vector<int> shared_;
    std::vector<int> members_;
};

}  // namespace reductio::internal::integer
