#include "reductio/reductions/sat_to_max_sat.hpp"

namespace reductio {

Estimate SatToMaxSat::estimate(const Shape& source) const { return {.target = source}; }

Reduced<Sat, MaxSat> SatToMaxSat::apply(const Source& source) const {
    const Formula& formula = source.formula();
    return {MaxSat{formula.variable_count(), formula.clauses(), {}}, Equisatisfiable{},
            same_solution, same_solution};
}

}  // namespace reductio
