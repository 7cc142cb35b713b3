#pragma once

#include <cstddef>
#include <vector>

#include "reductio/integer_program/internal/conflict_graph.hpp"
#include "reductio/integer_program/internal/linear_relaxation.hpp"
#include "reductio/integer_program/internal/rounding_cuts.hpp"

namespace reductio::internal::integer {

/// Strengthens the relaxation at the root with cliques, and roundings of single rows, of paths of
/// rows and of the tableau.
class CutRounds {
public:
    CutRounds(const IntegerProgram& program, int most_rounds, Allowance& allowance);

    /// After an optimal solve. Adds cuts, or returns false if more would not pay.
    bool add_round(LinearRelaxation& relaxation, const Control& control, Allowance& allowance);
    /// After the last round: removes the cuts that would only slow the search. `gap` is what is
    /// left between the bound and the best solution.
    void clean(LinearRelaxation& relaxation, double gap) const;

private:
    std::vector<CuttingPlane> separate(LinearRelaxation& relaxation, const Control& control,
                                       Allowance& allowance);
    void add_gomory_cuts(LinearRelaxation& relaxation, RoundingCuts& rounding, Allowance& limit,
                         std::vector<CuttingPlane>& cuts) const;
    [[nodiscard]] bool stalled(bool mixed) const;

    ConflictGraph conflicts_;
    std::size_t own_rows_;
    double size_;
    int most_rounds_;
    /// The relaxation's value before each round.
    std::vector<double> history_;
    Rng rng_{1};
};

}  // namespace reductio::internal::integer
