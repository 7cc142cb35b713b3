#include "reductio/reductions/hypergraph/set_splitting_to_sat.hpp"

#include "reductio/kernels/clauses/cdcl.hpp"

namespace reductio {

Estimate SetSplittingToSat::estimate(const Shape& source) const {
    return {.target = {source.items, 2, 2 * source.groups, 2 * source.entries, source.widest}};
}

Reduced<SetSplitting, Sat> SetSplittingToSat::apply(const SetSplitting& source) const {
    const Rows some_true = internal::positive_clauses(source.hypergraph().sets());
    return {Sat{Formula{source.hypergraph().element_count(), internal::with_negations(some_true)}},
            Equisatisfiable{}, same_solution, same_solution};
}

}  // namespace reductio
