#pragma once

#include <vector>

#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/sat/internal/cost_clauses.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// Local search by CaDiCaL, for hard clauses that single flips seldom satisfy. A move forces one
/// falsified soft clause, and gives up the lightest of those that stand in its way.
class Repairs {
public:
    /// `clauses` and `control` must outlive this object.
    Repairs(const CostClauses& clauses, const Control& control);

    /// Searches for a model of the hard clauses, for so many seconds' worth of counted work.
    Verdict find_first(double seconds);
    /// Makes moves that cost nothing from a feasible assignment, for as long. Returns where they
    /// led if that is cheaper.
    std::optional<Assignment> improve(Assignment truth, double seconds);

private:
    /// Sorts the soft clauses by what `truth` makes of them, and steers searches towards it.
    void move_to(const Assignment& truth);
    [[nodiscard]] Value cost_of(const Assignment& truth) const;
    std::optional<Assignment> force(int soft, double until);

    const CostClauses* clauses_;
    Cdcl cdcl_;
    Rng rng_;
    std::vector<int> selectors_;
    /// Places in `selectors_`.
    std::vector<int> satisfied_;
    std::vector<int> falsified_;
};

}  // namespace reductio::internal
