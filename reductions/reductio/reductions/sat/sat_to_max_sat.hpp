#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/sat/max_sat.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// SAT is MaxSAT with hard clauses only. Linear time.
///
/// Law: equisatisfiable, with the same solutions.
struct SatToMaxSat : Between<Sat, MaxSat, "sat-to-max-sat"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        const Formula& formula = source.formula();
        return {MaxSat{formula.variable_count(), formula.clauses(), {}}, Equisatisfiable{},
                same_solution, same_solution};
    }
};

}  // namespace reductio
