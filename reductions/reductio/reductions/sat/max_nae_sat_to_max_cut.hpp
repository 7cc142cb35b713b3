#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// MAX-NAE-SAT with at most three literals a clause is MAX-CUT with signed weights. Linear time.
///
/// Variables become vertices. Of three literals, two pairs differ if the clause is satisfied and
/// none if it is not, so each pair gets an edge of the clause's weight; the one pair of a shorter
/// clause gets twice that. Literals of opposite sign differ when their variables agree, so their
/// edge is negative and its weight goes to the offset. With four literals no such weights exist:
/// cuts would prefer a 2-2 split to a 1-3 split.
///
/// Law: affine, `satisfied = C + cut / 2`, where `C` weighs the clauses that have both signs. A
/// weak bound on the cut is capped at the weight of all clauses that can hold.
struct MaxNaeSatToMaxCut : Between<MaxNaeSat, MaxCut, "max-nae-sat-to-max-cut"> {
    Refusal refusal(const Shape& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const MaxNaeSat& source) const;
    static MaxNaeSat generate(Generator& generator);
};

}  // namespace reductio
