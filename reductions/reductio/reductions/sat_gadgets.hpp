#pragma once

#include <string_view>

#include "reductio/coloring/coloring.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/cycles/cycles.hpp"
#include "reductio/numbers/numbers.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/set_systems/set_systems.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

// The first steps of the hardness proofs. Each takes clauses of any length. An occurrence is one
// literal of one clause. "Karp" is his "Reducibility among combinatorial problems" (1972).

namespace reductio {

/// SAT with at most three literals a clause (Cook, 1971; Karp). Linear time.
///
/// A longer clause becomes a row of clauses, linked by new variables that each say "no literal so
/// far is true". The last clause denies that, so some literal must be true.
///
/// Law: equisatisfiable.
struct SatTo3Sat {
    using Source = Sat;
    using Target = Sat;
    static constexpr std::string_view name = "sat-to-3-sat";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

/// SAT as an independent set, after Garey and Johnson's proof for vertex cover (1979). Quadratic in
/// the length of a clause.
///
/// The two literals of a variable form a clique, and so do the occurrences of a clause. An
/// occurrence is also joined to the literal that denies it. A set with a vertex of every clique
/// picks a value for each variable, and a true literal of each clause.
///
/// Law: yes if a set has as many vertices as there are variables and clauses.
struct SatToIndependentSet {
    using Source = Sat;
    using Target = IndependentSet;
    static constexpr std::string_view name = "sat-to-independent-set";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
    [[nodiscard]] static Source generate(Generator& generator);
};

/// SAT as colouring (Karp). Quadratic in the formula.
///
/// A clique has a vertex for each variable, and one more whose colour means false. The two literals
/// of a variable are joined, and may take only its colour or false. A clause is joined to false and
/// to each literal that it lacks, so it needs the colour of a true literal of its own.
///
/// Law: yes if one colour more than there are variables suffices.
struct SatToColoring {
    using Source = Sat;
    using Target = Coloring;
    static constexpr std::string_view name = "sat-to-coloring";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
    [[nodiscard]] static Source generate(Generator& generator);
};

/// SAT as exact cover (Lewis and Papadimitriou, "Elements of the theory of computation"). Linear
/// time.
///
/// The elements are the variables, clauses and occurrences. A variable is covered together with the
/// occurrences that one of its values makes false. A clause is covered together with one of its
/// occurrences, which must then be true. The other occurrences are covered alone.
///
/// Law: equisatisfiable.
struct SatToExactCover {
    using Source = Sat;
    using Target = ExactCover;
    static constexpr std::string_view name = "sat-to-exact-cover";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
    [[nodiscard]] static Source generate(Generator& generator);
};

/// SAT as a directed Hamiltonian cycle (Sipser, "Introduction to the theory of computation").
/// Linear time.
///
/// Each variable has a row of vertices between two hubs, which the cycle walks forwards for true or
/// backwards for false. The row has a pair of vertices for each occurrence, and spacers around the
/// pairs. A clause is a detour between the two of a pair, in the direction that makes the literal
/// true. A detour that came back elsewhere would strand a vertex of the row.
///
/// Law: equisatisfiable.
struct SatToDirectedHamiltonianCycle {
    using Source = Sat;
    using Target = DirectedHamiltonianCycle;
    static constexpr std::string_view name = "sat-to-directed-hamiltonian-cycle";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
    [[nodiscard]] static Source generate(Generator& generator);
};

/// SAT as subset sum (Cormen and others, "Introduction to algorithms").
///
/// Numbers have a digit for each variable and clause, in radices that leave no carry. A literal has
/// a 1 at its variable and at its clauses. The target has a 1 at each variable, and at a clause of
/// k literals a k, which k - 1 spare ones help to reach. All digits must fit in 61 bits, as five
/// variables and twenty clauses of three do.
///
/// Law: equisatisfiable.
struct SatToSubsetSum {
    using Source = Sat;
    using Target = SubsetSum;
    static constexpr std::string_view name = "sat-to-subset-sum";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
    [[nodiscard]] static Source generate(Generator& generator);
};

}  // namespace reductio
