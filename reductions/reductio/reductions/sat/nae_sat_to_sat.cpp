#include "reductio/reductions/sat/nae_sat_to_sat.hpp"

#include "reductio/kernels/clauses/cdcl.hpp"

namespace reductio {

Estimate NaeSatToSat::estimate(const Shape& source) const {
    return {.target = {source.items, 2, 2 * source.groups, 2 * source.entries, source.widest}};
}

Reduced<NaeSat, Sat> NaeSatToSat::apply(const NaeSat& source) const {
    const Formula& formula = source.formula();
    return {Sat{Formula{formula.variable_count(), internal::with_negations(formula.clauses())}},
            Equisatisfiable{}, same_solution, same_solution};
}

}  // namespace reductio
